#include "figure/captions.h"
#include "figure/curve/subject.h"
#include "figure/inspector/page.h"
#include "io/lessons.h"
#include "io/scene_file.h"
#include "support/graphics.h"

#include <set>

using namespace batten;
using namespace batten::test;

TEST_CASE("every step of every lesson loads, draws and saves again") {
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
            const std::vector<Color> pixels =
                graphics.pixelsOf(drawCanvas(subject, {{0, 0}, {480, 270}}, {.heading = false}).drawing);
            CHECK(std::count_if(pixels.begin(), pixels.end(), [&](Color pixel) {
                      return !study.fit() || study.skin()
                                 ? std::abs(pixel.b - pixel.r) > 30
                                 : (scene.shows(overlay::raw) ? pixel.r > pixel.b + 100
                                                              : pixel == CurveSubject(subject).curveColor());
                  }) > 40);
            pictures.insert(
                std::hash<std::string_view>()({reinterpret_cast<const char*>(pixels.data()), 4 * pixels.size()}) +
                std::size_t(scene.outlook.page));
            CHECK(suits(scene.outlook.page, scene.active()));
            std::optional<Shading> shading;
            if (scene.outlook.page != page::none && study.fit()) {
                subject.formErrors =
                    graphics.renderer.formErrors(*study.fit(), drawCanvas(subject, {{0, 0}, {480, 270}}).camera);
                shading = graphics.renderer.shadingOf(drawCanvas(subject, {{0, 0}, {480, 270}}).drawing,
                                                      CurveSubject(subject).t());
                subject.shading = shading ? &*shading : nullptr;
            }
            if (scene.outlook.page != page::none)
                CHECK(drawPage(subject, scene.outlook.page, {{0, 0}, {1200, 200}}).items.size() > 20);
        }
        CHECK(pictures.size() == lesson.steps.size());
    }
}
