#include "figure/captions.h"
#include "figure/curve/subject.h"
#include "figure/inspector/page.h"
#include "figure/page_checks.h"
#include "io/lessons.h"
#include "io/scene_file.h"
#include "support/graphics.h"

#include <set>

using namespace batten;
using namespace batten::test;

TEST_CASE("every step of every lesson loads, draws, shows the right working and saves again") {
    Graphics graphics;
    for (const std::string& name : lessonNames()) {
        const Document lesson = loadLesson(name);
        std::string saved;
        writeDocument(lesson, [&](std::string_view part) { saved += part; });
        const Document again = readDocument(saved, name);
        CHECK(lesson.steps.size() >= 3);
        std::set<std::size_t> pictures;
        for (std::size_t i = 0; i < lesson.steps.size(); ++i) {
            INFO(name, " step ", i + 1);
            const Scene& scene = lesson.steps[i].scene;
            const Study study(scene);
            CHECK(again.steps[i].scene == scene);
            CHECK(study.error().empty());
            CHECK(study.warnings().empty());
            CHECK_FALSE(scene.sections.empty());
            const std::string caption = captionOf(scene, study);
            CHECK_FALSE(mentions(caption, " {"));
            CHECK_FALSE(mentions(caption, "–"));

            Subject subject{scene, study, graphics.style()};
            const Canvas bare = drawCanvas(subject, {{0, 0}, {480, 270}}, {.heading = false});
            const std::vector<Color> pixels = graphics.pixelsOf(bare.drawing);
            CHECK(std::count_if(pixels.begin(), pixels.end(), [&](Color pixel) {
                      return !study.fit() || study.surface()
                                 ? std::abs(pixel.b - pixel.r) > 30
                                 : (scene.shows(overlay::raw) ? pixel.r > pixel.b + 100
                                                              : pixel == CurveSubject(subject).curveColor());
                  }) > 40);
            pictures.insert(
                std::hash<std::string_view>()({reinterpret_cast<const char*>(pixels.data()), 4 * pixels.size()}) +
                std::hash<PageName>()(scene.viewState.page));
            CHECK(pageFor(scene.viewState.page, scene.active()).name == scene.viewState.page);
            const PageName page = scene.viewState.page;
            if (const ReadBack reads = pageNamed(page).reads;
                reads == ReadBack::OwnRounding || reads == ReadBack::AllRounding)
                subject.formErrors = graphics.renderer.formErrors(*study.fit(), bare.camera);
            std::optional<Shading> shading;
            if (pageNamed(page).needsShading()) {
                shading = graphics.renderer.shadingOf(bare.drawing, CurveSubject(subject).t());
                subject.shading = &shading.value();
            }
            if (page != page::none) {
                // The page must also have room to show its working at the size that a projector gives it.
                CHECK(drawPage(subject, page, {{0, 0}, {1200, 200}}).items.size() > 20);
                checkPage(subject, page);
            }
        }
        CHECK(pictures.size() == lesson.steps.size());
    }
}
