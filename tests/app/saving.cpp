#include "support/shell.h"

#include <tuple>

using namespace batten;
using namespace batten::test;

TEST_CASE("a full disk, a read-only folder or a kill in mid-save leaves the earlier file, of every kind") {
    const Scratch folder;
    REQUIRE(shell(folder, "seq 100000 | sed 's/.*/&,&/' > many.csv").status == 0);
    for (const auto& [name, command] : {std::pair("a.json", "save many.csv"),
                                        {"a.png", "render lesson:bicubic --size 400x300"},
                                        {"a.gif", "render lesson:aitken --size 96x64"},
                                        {"a.svg", "render lesson:bicubic"},
                                        {"a.tex", "render lesson:aitken"},
                                        {"a.obj", "render lesson:revolution --step 3"},
                                        {"a.html", "handout lesson:runge"}}) {
        const Outcome outcome = shell(folder, fmt::format(R"sh(
rm -rf own; mkdir own; file=own/{0}
set -- '{2}' {1} -o $file
"$@" && mv $file whole && echo earlier > $file || exit 10
isKept() {{ [ "$(cat $file)" = earlier ] && [ "$(ls -A own)" = {0} ]; }}

(ulimit -f 2; "$@") && exit 11
isKept || exit 12

[ "$(id -u)" = 0 ] && asUser='setpriv --bounding-set=-dac_override'
chmod a-w own; $asUser "$@"; status=$?; chmod u+w own
[ $status = 1 ] && isKept || exit 13

"$@" & program=$!
until set -- own/.batten-*.part; [ -e "$1" ] || ! kill -0 $program || ! isKept; do :; done 2>/dev/null
kill -KILL $program; wait
# Whenever the kill came, the file is the earlier one or the whole new one.
[ "$(head -c 8 $file)" = earlier ] || cmp $file whole)sh",
                                                          name, command, BATTEN_PROGRAM));
        INFO(outcome.err);
        CHECK(outcome.status == 0);
        for (const char* cause : {"File too large", "Permission denied"})
            CHECK(mentions(outcome.err, fmt::format("Cannot write own/{}: {}", name, cause)));
    }
}

TEST_CASE("no command replaces its own source, however the two are named") {
    const Scratch folder;
    const std::string drawing = R"(<svg><path d="M0 0C1 2 3 2 4 0"/></svg>)",
                      data = R"({"x": [0, 1, 2], "y": [1, 3, 2], "site": "A"})",
                      scene = R"({"format": "batten", "version": 2, "steps": [{"text": "o"}]})";
    for (const auto& [command, ending, text] : {std::tuple("render", "svg", drawing),
                                                {"render", "tex", data},
                                                {"render", "svg", scene},
                                                {"handout", "html", scene},
                                                {"save", "json", drawing},
                                                {"save", "json", data}}) {
        writeFile(folder.path / "whole", text);
        const Outcome outcome = shell(folder, fmt::format(R"sh(
rm -rf own; mkdir -p own/sub; cd own; cp ../whole a.{1}; ln -s a.{1} soft.{1}; ln a.{1} hard.{1}; ln -s . here
isRefused() {{ batten {0} "$@"; [ $? = 2 ] && cmp ../whole a.{1} && cmp ../whole hard.{1}; }}
for other in a soft hard sub/../a here/a "$PWD/a"; do
    isRefused a.{1} -o "$other.{1}" && isRefused "$other.{1}" -o a.{1} || exit 10
done
isRefused - -o a.{1} < a.{1} && cat a.{1} | isRefused - -o soft.{1} || exit 11
cp a.{1} copy.{1}; batten {0} a.{1} -o copy.{1} && batten {0} - -o copy.{1} < a.{1})sh",
                                                          command, ending));
        INFO(outcome.err);
        CHECK(outcome.status == 0);
        CHECK(mentions(outcome.err, fmt::format("Writing soft.{0} would replace the source, a.{0}.", ending)));
    }
}

TEST_CASE("a scene is saved over itself") {
    const Scratch folder;
    CHECK(shell(folder,
                "batten save function:x -o a.json && batten save a.json --method lagrange -o a.json && "
                "grep lagrange a.json && batten save - --method newton -o a.json < a.json && grep newton a.json")
              .status == 0);
}

TEST_CASE("a chain of links that leads to no file yet stays, and its target is written") {
    const Scratch folder;
    const Outcome outcome = shell(folder, R"sh(
mkdir a b; ln -s ../b/next.json a/link.json; ln -s real.json b/next.json
batten save lesson:cubic -o a/link.json && [ -L a/link.json ] && [ -L b/next.json ] && [ -s b/real.json ] || exit 10
ln -s loop.json loop.json; ln -s nowhere/x.json lost.json
for name in loop.json lost.json; do ! batten save lesson:cubic -o $name && [ -L $name ] || exit 11; done)sh");
    CHECK(outcome.status == 0);
    CHECK(mentions(outcome.err, "Cannot write loop.json: its links lead round in a circle."));
    CHECK(mentions(outcome.err, "Cannot write lost.json: No such file"));
}

TEST_CASE("a signal in mid-write leaves the earlier file and nothing else, unless it is being ignored") {
    const Scratch folder;
    // The picture takes minutes, so the signals always come first.
    for (const auto& [start, signals, status] :
         {std::tuple("", "INT", 130), {"", "TERM", 143}, {"", "HUP", 129}, {"nohup", "HUP TERM", 143}}) {
        const Outcome outcome = shell(folder, fmt::format(R"sh(
rm -rf own; mkdir own; echo earlier > own/a.gif
env --default-signal {0} '{2}' render lesson:bicubic --size 8000x8000 -o own/a.gif & program=$!
until set -- own/.batten-*.part; [ -e "$1" ] || ! kill -0 $program; do sleep 0.01; done
for signal in {1}; do kill -$signal $program; done
wait $program; echo $? $(ls -A own) $(cat own/a.gif))sh",
                                                          start, signals, BATTEN_PROGRAM));
        CHECK(outcome.out == fmt::format("{} a.gif earlier\n", status));
    }
}
