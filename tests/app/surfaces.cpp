#include "io/json_writer.h"
#include "support/shell.h"

using namespace batten;
using namespace batten::test;

TEST_CASE("explain gives the point, the normal and the curvatures of a surface, or says why not") {
    const Scratch folder;
    writeFile(folder.path / "cone.csv", "x,y\n0,1\n1,0\n");
    writeFile(folder.path / "two.bpt", "2\n1 1\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n1 1\n0 0 5\n1 0 5\n0 1 5\n1 1 5\n");
    const auto run = [&](const std::string& arguments) { return shell(folder, "batten explain " + arguments); };
    const Json saddle = Json::parse(run("'function:x*y' --count 5 --range=-2,2 --at 2,2").out);
    CHECK((saddle["point"] == Json({0, 0, 0}) && saddle["normal"] == Json({0, 0, 1}) && saddle["mean"] == 0));
    CHECK(saddle["gaussian"].get<double>() == doctest::Approx(-1));
    CHECK(Json::parse(run("two.bpt --at 0.5,1 --patch 1").out)["point"] == Json({0.5, 1, 5}));
    CHECK(Json::parse(run("cone.csv --revolve --at 0.5,1").out)["gaussian"] == 0);
    const Outcome tip = run("cone.csv --revolve --at 0,1");
    CHECK((Json::parse(tip.out)["mean"].is_null() && mentions(tip.err, "no finite limit")));
    for (const auto& refused : {std::pair("function:xy --at 1", "--at U,V"),
                                {"function:xy --at 1,11", "v runs from 0 to 10"},
                                {"function:xy --near 0,0,0", "--near"},
                                {"lesson:tricubic --near 0,0,0", "--near"},
                                {"function:xy --at 1,1 --patch 0", "list of patches"},
                                {"two.bpt --at 0,0 --patch 2", "the last is 1"}}) {
        const Outcome outcome = run(refused.first);
        CHECK_MESSAGE((outcome.status != 0 && outcome.out.empty() && mentions(outcome.err, refused.second)),
                      outcome.err);
    }
}
