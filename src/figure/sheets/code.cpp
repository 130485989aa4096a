// The shader that draws the curve: its function beside what it was sent, and the stages round it.

#include "figure/numbers.h"
#include "figure/sheets/pages.h"

namespace batten {
namespace {

constexpr std::string_view unseen =
    "The piece at t is out of sight, so nothing is sent for it. Press F to fit the view.";

std::string floatText(double value) {
    std::string text = std::abs(value) < 5e-5  ? "0"
                       : std::abs(value) < 1e5 ? withDecimals(value, std::abs(value) < 10 ? 2 : 1)
                                               : asTyped(value, 2);
    return text.starts_with('-') ? "−" + text.substr(1) : text;
}

/// As many as fit, with the components that are in use. `first` numbers them.
void drawVectors(Pen& pen, Rect space, std::span<const glm::vec4> vectors, bool spatial, std::string_view last,
                 int first, Color color) {
    const double size = std::max(15.0, pen.style().smallestNumbers()), height = pen.pixels(1.35 * size);
    std::vector<int> components{0, 1};
    if (spatial)
        components.push_back(2);
    if (std::any_of(vectors.begin(), vectors.end(), [](const glm::vec4& v) { return v.w != 0; }))
        components.push_back(3);
    const double width = std::min(pen.pixels(90), (space.width() - pen.pixels(26)) / double(components.size()));
    const auto write = [&](std::string_view number, bool heading, const auto& textOf) {
        const Rect row = space.cutTop(height);
        pen.text({row.low.x, row.centre().y}, number, {size}, pen.theme().muted);
        for (std::size_t k = 0; k < components.size(); ++k)
            pen.text({row.low.x + pen.pixels(26) + width * double(k + 1), row.centre().y}, textOf(components[k]),
                     {size, heading}, heading ? pen.theme().lettering(color) : pen.theme().ink, anchor::right);
    };
    if (space.height() >= 2 * height)
        write("", true, [&](int c) { return c == 3 ? std::string(last) : std::string(1, "xyz"[c]); });
    for (std::size_t i = 0; i < vectors.size() && space.height() >= height; ++i) {
        if (space.height() < 2 * height && i + 1 < vectors.size()) {
            pen.paragraph(space, fmt::format("and {} more", vectors.size() - i), {15}, pen.theme().muted);
            return;
        }

        write(std::to_string(std::size_t(first) + i), false, [&](int c) { return floatText(vectors[i][c]); });
    }
}

void drawListing(Pen& pen, const CurveSubject& subject, const Listing& listing, Rect space) {
    const Theme& theme = pen.theme();
    const auto indentOf = [&](const CodeLine& line) { return pen.pixels(0.34) * double(line.indent); };
    double widest = 0, remarks = 0;
    for (const CodeLine& line : listing.lines) {
        widest = std::max(widest, indentOf(line) + pen.width(line.code, {1}));
        remarks = std::max(remarks, pen.width(fmt::format("// {}", line.remark), {1}) + pen.pixels(1));
    }
    const double height = std::min(pen.pixels(29), space.height() / double(listing.lines.size()));
    const Font font{std::min({19.0, height / pen.pixels(1.2), space.width() / widest})};
    const bool remarked = font.size * (widest + remarks) <= space.width();
    for (std::size_t i = 0; i < listing.lines.size(); ++i) {
        const CodeLine& line = listing.lines[i];
        const Rect row = space.cutTop(height);
        if (subject.focus.is(Focus::Kind::CodeLine, i))
            pen.box({row.low - Vec2(pen.pixels(6), 0), row.high}, theme.vermilion.withAlpha(0.16), 5);
        pen.text({row.low.x + font.size * indentOf(line), row.centre().y}, line.code, font, theme.ink);
        if (remarked && !line.remark.empty())
            pen.text({row.low.x + font.size * widest + pen.pixels(font.size), row.centre().y},
                     fmt::format("// {}", line.remark), font, theme.lettering(theme.green));
        if (line.part != CodePart::None)
            pen.hotspot({row, {Focus::Kind::CodeLine, i}});
    }
}

using StageWords = std::pair<std::string_view, std::string_view>;

void drawPath(Pen& pen, Rect space, std::string_view title, bool live, std::span<const StageWords> stages) {
    const Theme& theme = pen.theme();
    if (live)
        pen.box(space.grown(pen.pixels(4)), theme.blue.withAlpha(0.09), 8);
    space = {space.low + Vec2(pen.pixels(8), 0), space.high - Vec2(pen.pixels(4), 0)};
    pen.paragraph(space, fmt::format("{}{}", title, live ? ", in use" : ""), {17, true},
                  live ? theme.lettering(theme.blue) : theme.muted);
    const auto heightAt = [&](double size) {
        double lines = 0;
        for (const auto& [name, words] : stages)
            lines += 1.25 + double(pen.wrap(words, {size}, space.width()).size());
        return lines * pen.lineHeight({size});
    };
    double size = 16;
    while (size > 11 && heightAt(size) > space.height())
        size -= 0.5;
    for (const auto& [name, words] : stages) {
        space.cutTop(0.25 * pen.lineHeight({size}));
        pen.paragraph(space, name, {size, true}, live ? theme.ink : theme.muted);
        pen.paragraph(space, words, {size}, live ? theme.ink : theme.muted);
    }
}

} // namespace

void drawCode(Pen& pen, const CurveSubject& subject, Rect space) {
    const Shading* shading = subject.shading;
    if (!shading) {
        drawApology(pen, space, unseen);
        return;
    }
    const Listing listing(shading->source);
    Rect aside = cutAside(pen, space, {.width = 340, .share = 0.34, .gap = 18, .height = 130});
    drawListing(pen, subject, listing, space);
    pen.paragraph(aside, shading->isWholePiece ? "Sent for this piece, in pixels" : "Sent for a short cubic at t",
                  {17, true}, pen.theme().ink);
    pen.paragraph(
        aside,
        fmt::format("first = {}, count = {}, u = {}", shading->first, shading->count, withDecimals(shading->u, 2)),
        {16}, pen.theme().ink);
    if (aside.height() > pen.pixels(200))
        drawRemark(pen, aside, listing.layout);
    aside.cutTop(pen.pixels(4));
    drawVectors(pen, aside, shading->texels, subject.scene.isSpatial(), "w", shading->first, pen.theme().muted);
}

void drawStages(Pen& pen, const CurveSubject& subject, Rect space) {
    constexpr StageWords fragment{"Fragment shader",
                                  "Inks each pixel by its distance from the run's four segments."};
    constexpr auto byVertex = std::to_array<StageWords>(
        {{"CPU", "Finds what is in sight, and cuts it into runs. Sends the coefficients, and a stretch of u for "
                 "each run."},
         {"Vertex shader", "Calls evaluate five times a run, and puts one triangle round those points."},
         fragment});
    constexpr auto byTessellation =
        std::to_array<StageWords>({{"CPU", "Sends the coefficients, and a few long stretches."},
                                   {"Control shader", "Measures each stretch's bend, and chooses how many runs."},
                                   {"Evaluation shader", "Calls evaluate, and makes each run's triangle."},
                                   fragment});
    const Shading* shading = subject.shading;
    if (!shading) {
        drawApology(pen, space, unseen);
        return;
    }
    Rect aside = cutAside(pen, space, {.width = 280, .share = 0.31, .gap = 20, .height = 60});
    drawPath(pen, space.cutLeft(space.width() / 2 - pen.pixels(6)), "Vertex path", !shading->tessellates, byVertex);
    space.cutLeft(pen.pixels(12));
    drawPath(pen, space, "Tessellation path", shading->tessellates, byTessellation);
    drawFacts(pen, aside,
              {{"Coefficients sent", std::to_string(shading->coefficientTexels)},
               {"Stretches sent", std::to_string(shading->stretchTexels)},
               {"Bytes in all",
                std::to_string(sizeof(glm::vec4) * (shading->coefficientTexels + shading->stretchTexels))}});
    pen.paragraph(aside, "Read back: where runs start", {15, true}, pen.theme().lettering(pen.theme().orange));
    drawVectors(pen, aside, shading->vertices, subject.scene.isSpatial(), "u", 0, pen.theme().orange);
}

} // namespace batten
