#include "io/json_writer.h"
#include "support/shell.h"

using namespace batten;
using namespace batten::test;

TEST_CASE("explain answers for a place, a free point, a stretch on the axis and an overlap") {
    const Scratch folder;
    writeFile(folder.path / "both.json", R"({"format": "batten", "version": 2, "steps": [{"objects": [
        {"method": "piecewise", "degree": 1, "points": [[0, 1], [1, 0], [2, 0], [4, -2]]},
        {"method": "bezier", "points": [[1.5, 0], [3.5, 0]]}]}]})");
    const Json json = Json::parse(shell(folder, "batten explain both.json --at 0.5 --near 1.5,3").out);
    CHECK((json["point"] == Json({0.5, 0.5}) && json["velocity"] == Json({1, -1}) && json["curvature"] == 0));
    CHECK((json["centre"].is_null() && json["torsion"].is_null()));
    CHECK((json["roots"] == Json({1}) && json["rootStretches"][0] == Json({1, 2}) && json["extrema"].empty()));
    CHECK(json["integral"].get<double>() == doctest::Approx(-1.5));
    CHECK((json["nearest"]["t"] == 0 && json["nearest"]["distance"] == 2.5));
    REQUIRE(json["crossings"].size() == 1);
    const Json& overlap = json["crossings"][0];
    CHECK((overlap["object"] == 2 && overlap["s"] == 0 && overlap["overlap"]["t"] == 2));
    CHECK(overlap["t"].get<double>() == doctest::Approx(1.5));

    const Outcome refused = shell(folder, "batten explain both.json --at 1,2");
    CHECK((refused.out.empty() && mentions(refused.err, "--at takes one number")));
}
