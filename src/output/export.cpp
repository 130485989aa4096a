#include "output/export.h"

#include "curves/support/error.h"
#include "curves/support/limits.h"
#include "io/gif.h"
#include "io/mesh.h"
#include "io/png.h"
#include "io/svg.h"
#include "io/tikz.h"
#include "output/figure.h"
#include "scene/animation.h"

namespace batten {
namespace {

void exportMesh(const Scene& scene, const std::filesystem::path& path, const Progress& progress) {
    const Study study(scene);
    requireDrawable(scene, study);
    std::vector<MeshSource> surfaces;
    for (std::size_t k = 0; k < scene.objects.size(); ++k) {
        const Object& object = scene.objects[k];
        for (Surface& surface : object.hidden ? std::vector<Surface>() : surfacesOf(scene, study, k)) {
            if (object.sweepInForce() == Sweep::Revolve)
                surfaces.emplace_back(studyAs<CurveStudy>(study[k])->fit()->curve);
            else
                surfaces.emplace_back(std::move(surface));
        }
    }
    if (surfaces.empty())
        fail("OBJ holds surfaces, and this scene shows none. A curve becomes one when it is revolved or given a "
             "tube.");
    AtomicFile file(path);
    writeObj(
        surfaces, [&](std::string_view text) { file.write(text); }, progress);
    file.commit();
}

} // namespace

std::string objectionTo(const std::filesystem::path& figure) {
    const std::string ending = extensionOf(figure);
    if (ending == ".png" || ending == ".svg" || ending == ".gif" || ending == ".tex" || ending == ".obj")
        return {};
    return fmt::format("The name of a figure ends in .png, .svg, .gif, .tex or .obj, and {} does not.",
                       textOf(figure));
}

void requireDrawable(const Scene& scene, const Study& study) {
    if (scene.objects.size() == 1 && !study.error().empty())
        throw Error(study.error());
    for (std::size_t k = 0; k < scene.objects.size(); ++k)
        if (const std::string& error = study.pointsOf(k).error();
            !error.empty() && !scene.objects[k].hidden && scene.objects[k].points.size() > 0)
            fail("In object {}: {}", k + 1, error);
}

void exportFigure(const Scene& scene, const ExportOptions& options, const std::filesystem::path& path,
                  const Typeface& typeface, const std::function<Renderer&()>& renderer, const Progress& progress) {
    const glm::ivec2 size = options.size;
    if (std::min(size.x, size.y) < 1 || std::max(size.x, size.y) > limits::imageSide)
        fail("An image is 1 to {} pixels a side.", limits::imageSide);
    const std::string format = extensionOf(path);
    if (const std::string objection = objectionTo(path); !objection.empty())
        throw Error(objection);
    if (format == ".obj") {
        exportMesh(scene, path, progress);
        return;
    }
    const Vec2 onPaper(options.sheet == Sheet::None ? 740 : 1000, 440);
    Figure figure(scene, options, typeface, renderer, format == ".tex" ? onPaper : Vec2(1280, 720));
    AtomicFile file(path);
    const TextSink sink = [&](std::string_view text) { file.write(text); };
    const auto rowsOf = [&](const Scene& state) -> RowRenderer {
        renderer().forgetUnused();
        return [&renderer, drawing = figure.draw(state)](int first, int count) {
            return renderRows(renderer(), drawing, first, count);
        };
    };
    if (format == ".png") {
        writePng(file, size, rowsOf(scene), progress);
    } else if (format == ".svg") {
        writeSvg(figure.drawAsVectors(scene), sink, progress);
    } else if (format == ".tex") {
        writeTikz(figure.drawAsVectors(scene), typeface, sink, progress);
    } else {
        constexpr int hundredths = 6;
        const Animation animation = animationOf(scene);
        const int count = int(std::lround(100 * secondsPerLoop(animation) / hundredths));
        Scene moving = scene;
        moving.outlook.view = figure.view();
        if (animation == Animation::Sweep && !canvasFollowsCursor(scene) && !scene.isAsking)
            moving.show(Overlay::Construction, true);
        writeGif(
            file, size, count, hundredths,
            [&](int k) { return rowsOf(animated(moving, figure.study(), animation, double(k) / count)); },
            progress);
    }
    file.commit();
}

} // namespace batten
