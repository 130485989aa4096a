// Formulas in SVG, TikZ and handouts.

#include "figure/canvas/canvas.h"
#include "figure/tex/words.h"
#include "io/mathml.h"
#include "io/pictures/svg.h"
#include "io/pictures/tikz.h"
#include "output/handout.h"
#include "support/graphics.h"
#include "support/scenes.h"

#include <regex>

using namespace batten;
using namespace batten::test;

namespace {

Drawing drawingOfWords(const Typeface& typeface, std::string_view words) {
    Drawing drawing{{{0, 0}, {2000, 200}}};
    Pen(drawing, {&typeface}).text({10, 100}, markupOf(words), {20}, {});
    return drawing;
}

/// Gives the commands of the picture, without those that every picture starts with.
std::string tikzOfWords(std::string_view words) {
    const Typeface typeface;
    std::string tikz;
    writeTikz(
        drawingOfWords(typeface, words), typeface, [&](std::string_view text) { tikz += text; }, ignoreProgress);
    return tikz.substr(tikz.find("\\begin{scope}"));
}

} // namespace

TEST_CASE("TeX: in SVG a formula is text and lines") {
    std::string svg;
    writeSvg(drawingOfWords(Typeface(), R"($\frac{\xi}{12} < \text{<b>}$)"),
             [&](std::string_view text) { svg += text; });
    for (const char* part : {R"(font-style="italic")", ">ξ</text>", ">12</text>", ">&lt;b&gt;</text>", "<polyline"})
        CHECK_MESSAGE(mentions(svg, part), part);
    CHECK(svg.find_first_of("$\\") == std::string::npos);
}

TEST_CASE("TeX: TikZ gets mathematics, in one node with the words round it") {
    const std::string tikz = tikzOfWords(R"(So $\frac{f^{(n+1)}(ξ)}{(n+1)!} \prod_i (x - x_i')$.)");
    CHECK(mentions(tikz, R"({So\ {$\frac{f^{(n+1)}(\xi )}{(n+1)!}\prod _{i}(x-x'_{i})$}.})"));
    CHECK_FALSE(mentions(tikz, "\\draw"));
    CHECK(mentions(tikzOfWords(R"($$\sqrt[3]{\mathbb R}$$)"), R"($\displaystyle \sqrt[{3}]{{\mathbb{R}}}$)"));
    // What pdfLaTeX has no letters for is drawn, bar and all.
    const std::string drawn = tikzOfWords(R"($\frac{Ж}{2}$)");
    CHECK((mentions(drawn, "\\fill") && mentions(drawn, "\\draw") && !mentions(drawn, "\\node")));
}

TEST_CASE("TeX: nothing that was typed in a formula becomes a command of its own") {
    const std::regex danger(R"(\\(input|def|write|csname|catcode|begin\{document)|\^\^|[^\\][%#].)");
    for (const char* words :
         {R"($\input{x}$)", "$^^5cinput$", R"($\def\a{b}$)", "$a%b$", "$#1$", R"($\text{^^5cinput % #1}$)",
          R"($\text{\input{x}}$)", R"($\operatorname{^^5c%#}$)", R"($\begin{document}\end{document}$)",
          R"($\backslash input \% \#$)", R"($\left\input\right.$)", R"($\csname x\endcsname)"})
        CHECK_FALSE_MESSAGE(std::regex_search(tikzOfWords(words), danger), words);
}

TEST_CASE("TeX: MathML has the structure of the formula") {
    const auto bare = [](std::string_view source) {
        return std::regex_replace(mathMlOf(tex::read(source).tree, false),
                                  std::regex(R"(</?(mrow|math)>| [a-z]+="[^"]*")"), "");
    };
    CHECK(bare(R"(\frac{x_i^2}{12.5} < \sqrt[3]y)") ==
          "<mfrac><msubsup><mi>x</mi><mi>i</mi><mn>2</mn></msubsup><mn>12.5</mn></mfrac><mo>&lt;</mo><mroot><mi>y</"
          "mi><mn>3</mn></mroot>");
    CHECK(bare(R"(\sum_k f')") == "<munder><mo>∑</mo><mi>k</mi></munder><msup><mi>f</mi><mo>′</mo></msup>");
    CHECK(bare(R"(\text{<b>}\operatorname{</math>})") ==
          "<mtext>&lt;b&gt;</mtext><mspace></mspace><mo>&lt;/math&gt;</mo>");
}

TEST_CASE("TeX: a handout sets formulas, and the students' copy keeps answers out of them") {
    const Document lesson = readDocument(R"({"format": "batten", "version": 3, "title": "On $x^2$", "steps": [
        {"title": "$\\xi$", "caption": "\\$a\\$ $$L = {length}$$", "objects": [{"method": "bezier", "points": [[0, 0], [3.23, 0]]}]},
        {"question": {"holds": ["number"], "number": "length"},
         "objects": [{"method": "bezier", "points": [[1, 1], [1, 4.23]]}]}]})",
                                         "file");
    Graphics graphics;
    const Scratch folder;
    for (const bool answers : {true, false}) {
        writeHandout(
            lesson, answers, folder.path / "a.html", graphics.headless.typeface(),
            [&]() -> Renderer& { return graphics.renderer; }, ignoreProgress);
        const std::string page = readFile(folder.path / "a.html");
        for (const char* part :
             {"<title>On x²</title>", "<h1>On <math>", "<mi>ξ</mi>", R"($a$ <math display="block">)"})
            CHECK_MESSAGE(mentions(page, part), part);
        CHECK(mentions(page, "<mn>3.23</mn>") == answers);
    }
}
