#include "io/lessons.h"
#include "io/tex_text.h"
#include "output/handout.h"
#include "support/graphics.h"
#include "support/scenes.h"

#include <regex>

using namespace batten;
using namespace batten::test;

namespace {

std::string handoutOf(const Document& lesson, bool answers) {
    Graphics graphics;
    const Scratch folder;
    writeHandout(
        lesson, answers, folder.path / "a.html", graphics.headless.typeface(),
        [&]() -> Renderer& { return graphics.renderer; }, ignoreProgress);
    return readFile(folder.path / "a.html");
}

std::size_t countOf(std::string_view text, std::string_view part) {
    std::size_t count = 0;
    for (std::size_t at = 0; (at = text.find(part, at)) != std::string_view::npos; at += part.size())
        ++count;
    return count;
}

} // namespace

TEST_CASE("a handout holds its answers back, unless it is asked for them") {
    const Document lesson = loadLesson("exercises");
    const std::string questions = handoutOf(lesson, false), answers = handoutOf(lesson, true);
    for (const char* answer : {"17/42", "2005/126", "0.0174", "0.267", "is best"}) {
        CHECK_FALSE_MESSAGE(mentions(questions, answer), answer);
        CHECK_MESSAGE(mentions(answers, answer), answer);
    }
    CHECK(countOf(questions, "<h2>") == lesson.steps.size());
    CHECK(countOf(answers, "<h2>") == lesson.steps.size());
    // Figures in one page must not share the ids of their clips.
    const std::regex id(R"re( id="[^"]*")re");
    for (auto found = std::sregex_iterator(answers.begin(), answers.end(), id); found != std::sregex_iterator();
         ++found)
        CHECK(countOf(answers, found->str()) == 1);
}

TEST_CASE("a user's words stay words in a handout") {
    Document lesson(welcomeScene());
    lesson.title = "</title><b>";
    lesson.scene().title = "<script>&amp;";
    lesson.scene().caption = "p_{<i>}\nü {points}";
    lesson.scene().active().points.names = {"</svg><img>", "", ""};
    const std::string page = handoutOf(lesson, false);
    for (const char* markup : {"<b>", "<script", "<i>", "<img"})
        CHECK_FALSE(mentions(page, markup));
    CHECK(mentions(page, "&lt;script&gt;&amp;amp;"));
    CHECK(mentions(page, "p<sub>&lt;i&gt;</sub><br>ü 4"));
}

TEST_CASE("no text becomes a command in TeX") {
    CHECK(texText("50% #1 \\input{x} $5") == R"(50\%{} \#{}1 ${\backslash}$input${\{}$x${\}}$ \char36{}5)");
    CHECK(texText("für ^^5c") == R"(f\"{u}r \^{}{}\^{}{}5c)");
    CHECK_FALSE(texText("Жук"));
}

TEST_CASE("a handout has the inspector's page of a surface and of a volume") {
    for (const char* name : {"bezier-patch", "tricubic"}) {
        Scene scene = loadLesson(name).scene();
        scene.question.reset();
        scene.outlook.sheet = Sheet::Tensor;
        CHECK(countOf(handoutOf(Document(scene), false), "<svg") == 2);
    }
}
