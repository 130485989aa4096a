#include "output/handout.h"

#include "curves/support/error.h"
#include "figure/captions.h"
#include "figure/sheets/sheet.h"
#include "io/svg.h"
#include "output/figure.h"
#include "scene/asking.h"

namespace batten {
namespace {

constexpr std::string_view styleSheet = R"(
@page { margin: 16mm 18mm; }
body { font: 11pt/1.45 Inter, Helvetica, Arial, 'DejaVu Sans', sans-serif; color: #1b2230; background: #fff;
       max-width: 174mm; margin: 0 auto; padding: 0 1em; overflow-wrap: anywhere; }
@media screen { body { font-size: 13pt; max-width: 56em; margin: 2em auto; } }
@media print { body { padding: 0; } }
h1 { font-size: 1.9em; margin: 0 0 0.6em; }
h2, h3 { font-size: 1.2em; margin: 0 0 0.2em; break-after: avoid; }
h2 span, h3 span { color: #005d91; margin-right: 0.5em; }
p { margin: 0 0 0.5em; }
sub, sup { line-height: 0; }
section { break-inside: avoid; margin-bottom: 1.5em; }
svg { display: block; width: 100%; height: auto; border: 1px solid #cfcdc3; box-sizing: border-box; }
svg + svg { border-top: none; }
.blank { margin-top: 1.4em; border-bottom: 1px solid #4a5261; color: #4a5261; }
)";

/// With its scripts and line ends as elements. All else stays text.
std::string htmlOf(const Typeface& typeface, std::string_view markup) {
    std::string html;
    for (const TextLayout::Run& run : layOut(typeface, markup, 16, false).runs) {
        std::string text;
        for (std::string_view rest = run.text; !rest.empty();) {
            const std::size_t end = rest.find('\n');
            text += xmlEscaped(rest.substr(0, end)) + (end == std::string_view::npos ? "" : "<br>");
            rest.remove_prefix(end == std::string_view::npos ? rest.size() : end + 1);
        }
        html += run.offset.y == 0 ? text : fmt::format("<{0}>{1}</{0}>", run.offset.y > 0 ? "sub" : "sup", text);
    }
    return html;
}

struct HandoutWriter {
    const TextSink& sink;
    const Typeface& typeface;
    const std::function<Renderer&()>& renderer;
    const Progress& progress;
    int figures = 0;

    void writeFigure(const Scene& scene, Sheet sheet) {
        // Two steps fit on a sheet of paper.
        const int canvasHeight = scene.outlook.sheet == Sheet::None ? 420 : 310;
        const Vec2 full(960, sheet == Sheet::None ? canvasHeight : 580);
        const int height = sheet == Sheet::None ? canvasHeight : entryFor(sheetNames, sheet).isTall ? 390 : 210;
        Drawing drawing =
            Figure(scene, {.size = {full.x, height}, .heading = false, .sheet = sheet}, typeface, renderer, full)
                .drawAsVectors(scene);
        drawing.background = Color::hex(0xFFFFFF); // which takes no ink
        writeSvgElement(drawing, fmt::format("figure{}-", ++figures), sink, progress);
    }

    void writeSection(const Scene& state, const Step& step, std::string_view tag, std::string_view label,
                      bool withBlank) {
        const Study study(state);
        const Scene scene = worded(state, step, study);
        sink(fmt::format("<section>\n<{0}><span>{1}</span>{2}</{0}>\n<p>{3}</p>\n", tag, label,
                         htmlOf(typeface, titleOf(scene)), htmlOf(typeface, captionOf(scene, study))));
        if (scene.objects.pointCount() > 0) {
            writeFigure(scene, Sheet::None);
            if (const Sheet page = sheetFor(scene.outlook.sheet, scene.active());
                page != Sheet::None && (study.fit() || study.hasShape()))
                writeFigure(scene, page);
        }
        if (withBlank)
            sink("<p class=\"blank\">Your answer</p>\n");
        sink("</section>\n");
    }
};

} // namespace

void writeHandout(const Document& lesson, bool answers, const std::filesystem::path& path, const Typeface& typeface,
                  const std::function<Renderer&()>& renderer, const Progress& progress) {
    AtomicFile file(path);
    const TextSink sink = [&](std::string_view text) { file.write(text); };
    const std::string title = lesson.title.empty() ? "Handout" : lesson.title;
    sink(fmt::format("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n"
                     "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                     "<title>{0}</title>\n<style>{1}</style>\n</head>\n<body>\n<h1>{0}{2}</h1>\n",
                     xmlEscaped(title), styleSheet, answers ? ", with answers" : ""));
    std::size_t index = 0;
    const Progress ofStep = [&](double) { progress(double(index) / double(lesson.steps.size())); };
    HandoutWriter writer{sink, typeface, renderer, ofStep};
    for (; index < lesson.steps.size(); ++index) {
        const Step& step = lesson.steps[index];
        const bool asks = step.scene.question.has_value();
        ofStep(0);
        within("step", index, [&] {
            writer.writeSection(asked(step.scene), step, "h2", std::to_string(index + 1), asks && !answers);
            if (asks && answers)
                writer.writeSection(step.scene, step, "h3", "Answer", false);
        });
    }
    sink("</body>\n</html>\n");
    file.commit();
}

} // namespace batten
