#include "support/shell.h"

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
