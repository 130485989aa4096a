#include "support/shell.h"

using namespace batten;
using namespace batten::test;

TEST_CASE("every stated limit is refused, with its figure, under a cap on memory and processor time") {
    struct Case {
        /// Prints the file `in`.
        const char* input;
        const char* arguments;
        const char* figure;
    };
    const Scratch folder;
    constexpr std::string_view helpers = R"sh(
repeat() { yes "$2" | head -n "$1" | tr -d '\n'; }
points() { seq "$1" | sed 's/.*/&,&/'; }
spatial() { seq "$1" | sed 's/.*/&,0,&/'; }
steps() { printf '{"format": "batten", "version": 2, "steps": [%s]}' "$(cat)"; }
objects() { printf '{"objects": [%s{}]}' "$(repeat $(($1 - 1)) '{},')"; }
)sh";
    for (const Case& refused : std::initializer_list<Case>{
             {"truncate -s 257M in", "eval in", "256 MB"},
             {":", "eval - < /dev/zero", "256 MB"},
             {R"(echo '<svg><path id="g0" d="M0 0h1"/>'; for k in $(seq 30); do
                 echo "<g id='g$k'><use href='#g$((k - 1))'/><use href='#g$((k - 1))'/></g>"; done; echo '</svg>')",
              "eval in", "10000"},
             {"repeat 100000 '[' | steps", "eval in", "64"},
             {"echo '<svg>'; repeat 9999 '<g>'; repeat 9999 '</g>'; echo '</svg>'", "eval in", "64"},
             {"objects 10001 | steps", "eval in", "10000"},
             {"{ for k in $(seq 11); do objects 9999; echo ,; done; echo '{}'; } | steps", "eval in", "100000"},
             {"points 2000001", "eval in", "2000000"},
             {R"(echo '{"objects": [{"sample": {"shape": "hills", "count": 9999}}]}' | steps)", "eval in", "count"},
             {"points 257", "eval in --method aitken", "256"},
             {"points 257", "eval in --method bezier", "256"},
             {"points 129", "eval in --method hermite-polynomial", "128"},
             {R"(echo '{"objects": [{"points": [[0, 0], [1, 2e200]]}]}' | steps)", "eval in", "1e+200"},
             {"points 99", "eval in --method least-squares --degree 65", "64"},
             {"points 99", "eval in --method b-spline --degree 26", "25"},
             {"points 99", "eval in --method b-spline --refine 20", "2000000"},
             {"spatial 54", "eval in --method bezier-surface --grid 2x27", "25"},
             {"echo 100001; yes '1 1,0 0 0,1 0 0,0 1 0,1 1 1' | head -n 100001 | tr , '\\n'", "eval in", "100000"},
             {"spatial 160000", "eval in --method b-spline-surface --grid 400x400", "100000"},
             {"spatial 40000", "eval in --method b-spline-surface --grid 200x200 --degree 25", "4000000"},
             {"points 30000", "eval in --revolve", "100000"},
             {"spatial 30000", "eval in --tube 0.1", "100000"},
             {"seq 24000 | awk '{ print 1 + $1 % 2 * 999 \",\" $1 % 7 * 99 }'", "render in --revolve -o a.obj",
              "10000000"},
             {R"(printf 'x,y,w\n0,0,1\n1,1,2e12\n2,0,1\n')", "eval in --method rational-bezier", "1e+12"},
             {R"(printf 'x,y,w\n0,0,1e-301\n1,1,1e-301\n')", "eval in --method rational-bezier", "1e-300"},
             {":", "eval text:$(repeat 1001 a)", "1000"},
             {":", "eval function:x$(repeat 500 +x)", "1000"},
             {":", "eval function:x --count 100001", "100000"},
             {"points 4", "eval in --samples 10000001", "10000000"},
             {":", "eval lesson:bicubic --samples 3163", "10000000"},
             {":", "eval lesson:tricubic --samples 216", "10000000"},
             {"points 4", "render in -o a.png --size 16385x9", "16384"},
             {"seq 60000 | awk '{ print $1 % 997 \",\" $1 * $1 % 991 }'", "render in -o a.tex", "100000"},
             {"{ repeat 500 '{},'; echo '{}'; } | steps", "eval in", "500"},
             {R"sh(echo "{\"caption\": \"$(repeat 4001 a)\"}" | steps)sh", "eval in", "4000"},
             {R"(echo "{\"objects\": [{\"pinned\": [$(repeat 1000 '{},'){}]}]}" | steps)", "eval in", "1000"}}) {
        const Outcome outcome =
            shell(folder, fmt::format("{}{{ {}\n}} > in; ulimit -v 1000000; ulimit -t 30; batten {}", helpers,
                                      refused.input, refused.arguments));
        INFO(std::string(refused.input), "; ", std::string(refused.arguments), ": ", outcome.err.substr(0, 300));
        CHECK((outcome.status == 1 || outcome.status == 2));
        CHECK(mentions(outcome.err, refused.figure));
        CHECK(outcome.out.empty());
    }
}
