// TeX in titles, captions and labels: what is taken for a formula, how it is set, and what is refused.

#include "figure/captions.h"
#include "figure/drawing/labels.h"
#include "figure/tex/markup.h"
#include "figure/tex/signs.h"
#include "support/drawings.h"
#include "support/scenes.h"

using namespace batten;
using namespace batten::test;

namespace {

constexpr std::string_view errorTheorem = R"($\frac{f^{(n+1)}(\xi)}{(n+1)!} \prod_i (x - x_i)$)";

struct TypeShop {
    Typeface typeface;

    TextLayout set(std::string_view words) const { return layOut(typeface, markupOf(words), 18, false); }

    TextLayout::Run runOf(std::string_view words, std::string_view text) const {
        for (const TextLayout::Run& run : set(words).runs)
            if (run.text == text)
                return run;
        FAIL(words, " has no run ", text);
        return {};
    }

    /// Gives the box round each letter and each line of a drawing.
    std::vector<Rect> inkOf(const Drawing& drawing) const {
        std::vector<Rect> boxes;
        for (const Text& text : itemsOf<Text>(drawing)) {
            Vec2 at = text.at;
            for (std::string_view rest = text.text; !rest.empty();) {
                const char32_t character = takeCharacter(rest);
                if (const Rect ink = typeface.ink(character, text.bold); !ink.empty())
                    boxes.push_back({at + text.size * ink.low, at + text.size * ink.high});
                at.x += text.size * typeface.advance(character, text.bold);
            }
            for (const Polyline& line : text.lines())
                for (const Vec2& point : line.points)
                    boxes.push_back({point, point});
        }
        return boxes;
    }
};

std::string blamedIn(std::string_view words) {
    const std::optional<tex::Fault> fault = faultIn(words);
    return fault ? fmt::format("{} | {}", words.substr(fault->first, fault->last - fault->first), fault->cause)
                 : "";
}

} // namespace

TEST_CASE("TeX: money stays prose") {
    for (const char* prose : {"It costs $5 or $6.", "$5-$6", "5 $ or 6 $", "US$20,000 and US$30,000", "$", "$$",
                              "a $$ b", "$$$$", "C:\\dir"}) {
        CHECK(markupOf(prose) == prose);
        CHECK_FALSE(faultIn(prose));
    }
    CHECK(markupOf(R"(\$x\$ and \\$)") == R"($x$ and \$)");
    CHECK(plainWords(R"($5 buys $x$, $ \alpha $ and $\approx$3, or $\$2$)") == "$5 buys x, α and ≈3, or $2");
}

TEST_CASE("TeX: only an author's words are typeset") {
    const TextLayout name = layOut(Typeface(), R"($\frac{$ $x$)", 18, false);
    REQUIRE(name.runs.size() == 1);
    CHECK(name.runs[0].text == R"($\frac{$ $x$)");
}

TEST_CASE("TeX: formulas have a plain form and a spoken one") {
    CHECK(plainWords(errorTheorem) == "(f^(n + 1)(ξ))/((n + 1)!) ∏_i (x − x_i)");
    CHECK(plainWords(R"($-\frac12 \sqrt{x^2+1} \le \sin x_{10}'$)") == "−1/2 √(x² + 1) ≤ sin x′₁₀");
    CHECK(plainWords(R"(${a+b \over c}^2, \binom nk, 1 + \dots + n$)") == "((a + b)/c)², (n choose k), 1 + ⋯ + n");
    CHECK(plainWords(R"($\begin{pmatrix} 1 & 0 \\ 0 & 1 \\ \end{pmatrix} \in \mathbb{R}$)") == "(1, 0; 0, 1) ∈ ℝ");
    CHECK(plainWords(R"($\hat x$)") == "hat(x)");
    CHECK(spokenOf(markupOf(R"(p_{0} is $\frac{h^2}{8}$)")) == "p sub 0  is h super 2 over 8");
}

TEST_CASE_FIXTURE(TypeShop, "TeX: every sign has a glyph, and may be typed as itself") {
    for (const tex::Sign& sign : tex::signs()) {
        INFO(sign.name);
        CHECK(typeface.has(sign.character));
        CHECK(tex::read(sign.name).tree.parts.at(0).sign == sign.character);
        if (sign.character > 127 && sign.character != U'′')
            CHECK(tex::read(utf8Of(sign.character)).tree.parts.at(0).sign == sign.character);
    }
    for (char letter = 'A'; letter <= 'Z'; ++letter)
        CHECK(typeface.has(tex::characterOf({.sign = char32_t(letter), .face = tex::Face::Blackboard})));
}

TEST_CASE_FIXTURE(TypeShop, "TeX: signs are spaced by their classes, and only variables lean") {
    const auto spaceIn = [&](std::string_view words, std::string_view letters) {
        return set(words).width - typeface.width(letters, 18, false);
    };
    CHECK(spaceIn("$1=2$", "1=2") == doctest::Approx(10));
    CHECK(spaceIn("$1 - 2$", "1−2") == doctest::Approx(8));
    CHECK(spaceIn("$(-2)$", "(−2)") == doctest::Approx(0));
    CHECK(spaceIn("$1,2$", "1,2") == doctest::Approx(3));
    CHECK(spaceIn(R"($2\sin 3\quad4\!5$)", "2sin345") == doctest::Approx(3 + 3 + 18 - 3));
    const char* mixed = R"($x + \alpha + \Gamma + 12.5 + \cos y + \mathrm{d} + \mathbf{v}$)";
    for (const char* letters : {"x", "α", "Γ", "12.5", "cos", "d", "v"})
        CHECK(runOf(mixed, letters).slanted == mentions("xα", letters));
    CHECK(runOf(mixed, "v").bold);

    // The top of a slanted stem lies to the right of its foot.
    const Typeface::Bitmap stem = typeface.rasterise(U'I', false, 100, 0, true);
    const auto startOfRow = [&](int y) {
        const auto row = stem.coverage.begin() + y * stem.size.x;
        return double(std::find(row, row + stem.size.x, 255) - row);
    };
    CHECK(std::abs(startOfRow(15) - startOfRow(55) - 40 * Typeface::slant) <= 1);
}

TEST_CASE_FIXTURE(TypeShop, "TeX: fractions stack, scripts nest, limits go under in a display, and brackets grow") {
    const char* half = R"($\frac{1}{234}$)";
    const tex::Line bar = set(half).runs.at(0).formula->lines.at(0);
    const TextLayout::Run upper = runOf(half, "1"), lower = runOf(half, "234");
    const auto middleOf = [&](const TextLayout::Run& run) {
        return run.offset.x + typeface.width(run.text, run.size, false) / 2;
    };
    CHECK((upper.offset.y < bar.points[0].y && bar.points[0].y < lower.offset.y - 0.73 * lower.size));
    CHECK(middleOf(upper) == doctest::Approx(middleOf(lower)));
    CHECK((bar.points[0].x < lower.offset.x && bar.points[1].x > 2 * middleOf(lower) - lower.offset.x));
    CHECK((upper.size < 18 && runOf(R"($\dfrac12$)", "1").size == 18));

    const char* tower = "$a^{b^c}_d$";
    CHECK((runOf(tower, "c").offset.y < runOf(tower, "b").offset.y && runOf(tower, "d").offset.y > 0));
    CHECK(runOf(tower, "c").size < runOf(tower, "b").size);

    CHECK(middleOf(runOf(R"($$\max_k$$)", "k")) == doctest::Approx(middleOf(runOf(R"($$\max_k$$)", "max"))));
    CHECK(runOf(R"($\max_k$)", "k").offset.x >= set(R"($\max$)").width);

    const TextLayout inside = set(R"($\dfrac12$)");
    for (const char* around :
         {R"($\left(\dfrac12\right)$)", R"($\left\{\dfrac12\right.$)", R"($\sqrt{\dfrac12}$)"}) {
        Rect reach;
        const TextLayout whole = set(around);
        for (const tex::Line& line : whole.runs.at(0).formula->lines)
            for (const Vec2& point : line.points)
                reach = reach.with({point, point});
        CHECK((-reach.low.y >= inside.above && reach.high.y >= inside.below));
    }
}

TEST_CASE_FIXTURE(TypeShop, "TeX: a paragraph keeps its formulas inside it, and its lines apart, at any width") {
    const std::string markup = markupOf(fmt::format(
        R"(Thus {0} and $\dfrac{{1}}{{\dfrac{{2}}{{3}}}}$, so $$f(x) - p(x) = {1} + a + b + c + d.$$ Then {0} ends.)",
        errorTheorem, errorTheorem.substr(1, errorTheorem.size() - 2)));
    std::string everyLetter;
    for (const TextLayout::Run& run : layOut(typeface, markup, 18, false).runs)
        everyLetter += run.text;
    std::erase(everyLetter, ' ');
    for (const double width : {90.0, 150.0, 320.0, 2000.0}) {
        INFO(width);
        Drawing drawing{{{0, 0}, {width, 3000}}};
        Pen pen(drawing, {&typeface});
        Rect space = drawing.rect;
        std::string letters;
        for (const std::string& line : pen.wrap(markup, {18}, width)) {
            const double top = space.low.y;
            drawing.items.clear();
            pen.paragraph(space, line, {18}, {});
            for (const Rect& ink : inkOf(drawing))
                CHECK(ink.within({{-1, top}, {width + 1, space.low.y}}) == ink);
            for (const Text& text : itemsOf<Text>(drawing))
                letters += text.text;
        }
        std::erase(letters, ' ');
        CHECK(letters == everyLetter);
        if (width > 300)
            CHECK(pen.height(markup, {18}, width) == doctest::Approx(space.low.y));
        if (width > 1000)
            CHECK(pen.wrap(markup, {18}, width).size() == 3);
    }
}

TEST_CASE_FIXTURE(TypeShop, "TeX: a formula that is a little too tall for its room shrinks, and is not left out") {
    const std::string markup = markupOf(R"($$\sum_{i=0}^n \frac{1}{i!}$$)");
    Drawing drawing{{{0, 0}, {400, 400}}};
    Pen pen(drawing, {&typeface});
    const Rect room{{0, 0}, {400, 0.75 * pen.height(markup, {18}, 400)}};
    Rect space = room;
    pen.paragraph(space, markup, {18}, {});
    REQUIRE_FALSE(drawing.items.empty());
    for (const Rect& ink : inkOf(drawing))
        CHECK(ink.within(room) == ink);
}

TEST_CASE_FIXTURE(TypeShop, "TeX: a tall label takes the room that it needs") {
    const std::string markup = markupOf(R"($\dfrac{1}{\dfrac{2}{3}}$)");
    Drawing drawing{{{0, 0}, {400, 400}}};
    Pen pen(drawing, {&typeface});
    const Rect taken = pen.text({200, 200}, markup, {20}, {}, align::centre);
    const TextExtent room = pen.extent(markup, {20});
    CHECK(taken.height() == doctest::Approx(room.above + room.below));
    for (const Rect& ink : inkOf(drawing))
        CHECK(ink.within(taken) == ink);

    drawing.items.clear();
    Labels labels(pen);
    const Rect above{{0, 0}, {400, 160}};
    labels.reserve(above);
    labels.add({{200, 200}}, markup, {20}, {}, Labels::essential);
    labels.place();
    REQUIRE_FALSE(drawing.items.empty());
    for (const Rect& ink : inkOf(drawing))
        CHECK_FALSE(ink.overlaps(above));
}

TEST_CASE("TeX: a name in braces is a live number unless it is an argument") {
    Scene scene = sceneOf(PointSet{.positions = {Vec(0), Vec(3e7, 4e7, 0)}}, "bezier");
    const Study study(scene);
    const auto shown = [&](std::string_view words) { return plainOf(liveMarkup(words, scene, study)); };
    CHECK(shown(R"({points} $n = {points}$, $\times${points})") == "2 n = 2, ×2");
    CHECK(shown(R"($\frac{t}{points} x_{degree} \mathbf{t} \text{points}$)") == "t/(points) x_(degree)tpoints");
    CHECK(shown(R"($\frac{{points}}{3} x^{{points}} {other}$)") == "2/3 x^2other");
    CHECK(shown(R"($L = {length}$, $\text{a {method} of {length}.}$)") ==
          "L = 5 × 10⁷, a Bézier curve of 5 × 10⁷.");
    for (const char* words : {R"($x${points} \$a\$ $${length}$$ p_{{points}})", R"($\bad{points}$ $5)"})
        CHECK(plainWords(wordsOf(liveMarkup(words, scene, study))) == shown(words));

    scene.question = Question{.holds = {Held::Curve}};
    scene.isAsking = true;
    CHECK(shown("$L = {length}$") == "L = ?");
}

TEST_CASE_FIXTURE(TypeShop, "TeX: a bad formula is shown as typed, and its fault has a place and a cause") {
    for (const auto& bad : std::vector<std::pair<std::string, std::string>>{
             {R"(é $x$ $\frc{a^{2}} {b}$)", R"(\frc | \frc is not a command)"},
             {R"($\frac{a}$)", R"(\frac | Something is missing)"},
             {R"($\sqrt{a_{1}$)", "{ | This { has no }"},
             {"$a}$", "} | This } closes no"},
             {"$a^1^2$", "^ | This is a second superscript"},
             {R"($\left( a$)", R"(\left | This \left has no \right)"},
             {R"($\left x \right)$)", R"(\left x | \left needs a bracket)"},
             {"$a & b$", "& | & belongs in a matrix"},
             {"$a % b$", R"(% | In a formula, write \%)"},
             {R"($\text{\input}$)", R"(\input | \input cannot stand)"},
             {R"($\begin{document}$)", R"(\begin{document} | The environments are)"},
             {R"($\begin{cases}a\end{matrix}$)", R"(\begin{cases} | This has no \end{cases})"},
             {R"($\alpha^{2} is open)", "$ | This $ has no $"}}) {
        const std::string &words = bad.first, &blamed = bad.second;
        CHECK_MESSAGE(blamedIn(words).starts_with(blamed), blamedIn(words));
        std::string shown;
        for (const TextLayout::Run& run : set(words).runs)
            shown += run.text;
        CHECK(shown.ends_with(words.substr(words.starts_with("é") ? 7 : 0)));
    }
}

TEST_CASE("TeX: depth and length are limited, however they are reached") {
    for (const char* opener : {"{", "x^{", R"(\sqrt)", R"(\sqrt[)", R"(\hat)", R"(\left()", R"(\bm)", R"(a\over)",
                               R"(\textstyle)", R"(\frac1)", R"(\begin{matrix})"}) {
        std::string source;
        while (source.size() < 900)
            source += std::string(opener) + " ";
        CHECK_MESSAGE(mentions(blamedIn("$$" + source + "$$"), "too deeply"), opener);
    }
    CHECK(mentions(blamedIn("$" + std::string(1001, 'x') + "$"), "limit of 1000 bytes"));
    CHECK_FALSE(faultIn("$" + std::string(16, '{') + std::string(968, 'x') + std::string(16, '}') + "$"));
}

TEST_CASE("TeX: any text can be escaped, so that it shows as it is") {
    Random random(1);
    for (int trial = 0; trial < 2000; ++trial) {
        std::string text;
        while (random.below(12) != 0)
            text += "$$\\\\a {}^1\n"[random.below(11)];
        CHECK(markupOf(literalWords(text)) == text);
        CHECK(bytesOfWords(literalWords(text)) == text.size());
    }
}
