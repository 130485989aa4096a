#include "output/export.h"

#include "curves/support/error.h"
#include "curves/support/limits.h"
#include "figure/canvas/canvas.h"
#include "figure/sheets/sheet.h"
#include "io/gif.h"
#include "io/png.h"
#include "io/svg.h"
#include "scene/animation.h"

namespace batten {
namespace {

View viewOf(const glm::dvec4& corners, const Vec2& size, const Scene& scene, const Study& study) {
    View view = scene.outlook.view.value_or(framing(scene, study));
    const Vec2 low(corners.x, corners.y), high(corners.z, corners.w), half = (high - low) / 2.0;
    view.centre = {low + half, view.centre.z};
    view.reach = scene.isSpatial() ? half : Vec2(half.x, half.x * size.y / size.x);
    view.stretch = view.reach.y / half.y;
    view.fill = 0;
    if (10 * half.x < smallestReach({view.centre.x, 0, 0}) || 10 * half.y < smallestReach({0, view.centre.y, 0}))
        fail("That view is too small for double precision to draw truly.");
    return view;
}

/// Makes the drawing for each state of a scene, all with one view.
class Figure {
public:
    Figure(const Scene& scene, const ExportOptions& options, const Typeface& typeface,
           const std::function<Renderer&()>& renderer)
        : options_(options), renderer_(renderer), study_(scene), rect_{{0, 0}, options.size} {
        requireDrawable(scene, study_);
        // Type grows with the image, but more slowly as it shrinks, so that a small figure can still be read.
        const double fit =
            std::min(rect_.width() / 1280, rect_.height() / (options.sheet == Sheet::None ? 720 : 260));
        style_ = {&typeface, options.dark ? darkTheme : lightTheme,
                  std::max(fit < 1 ? std::pow(fit, 0.7) : fit, 0.3)};
        if (options.stroke)
            style_.curveWidth = *options.stroke / style_.scale;
        canvas_ = {.view = options.view ? viewOf(*options.view, rect_.size(), scene, study_)
                                        : scene.outlook.view.value_or(framing(scene, study_)),
                   .edgeToEdge = options.view.has_value(),
                   .heading = options.heading,
                   .bare = options.bare};
    }

    const Study& study() const { return study_; }

    Drawing draw(Scene scene) {
        study_.update(scene);
        scene.outlook.sheet = options_.sheet;
        Subject subject{scene, study_, style_};
        Canvas canvas = drawCanvas(subject, rect_, canvas_);
        if (options_.sheet == Sheet::None)
            return std::move(canvas.drawing);
        if (study_.fit() && (options_.sheet == Sheet::Rounding || options_.sheet == Sheet::Lebesgue))
            subject.formErrors = renderer_().formErrors(*study_.fit(), canvas.camera);
        return drawSheet(subject, options_.sheet, rect_);
    }

    /// An SVG viewer would evaluate a raw curve correctly, so the shader's own points take its place.
    Drawing withRawReadBack(Drawing drawing) const {
        const std::vector<Drawing::Item> items = std::exchange(drawing.items, {});
        Pen pen(drawing, style_);
        for (const Drawing::Item& item : items) {
            const auto* stroke = std::get_if<CurveStroke>(&item);
            if (!stroke || !stroke->raw) {
                pen.add(item);
                continue;
            }
            std::vector<Vec2> pixels;
            for (const CurvePoint& sample :
                 renderer_().strokes().sample(*study_.fit(), stroke->curve.stations(16), Path::Vertex, true, false))
                pixels.push_back(stroke->camera.project(sample.point).value_or(Vec2(infinity)));
            pen.polyline(pixels, stroke->stroke);
        }
        return drawing;
    }

private:
    const ExportOptions& options_;
    const std::function<Renderer&()>& renderer_;
    Study study_;
    Rect rect_;
    Style style_{};
    CanvasOptions canvas_;
};

} // namespace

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
    if (format != ".png" && format != ".svg" && format != ".gif")
        fail("The name of a figure ends in .png, .svg or .gif, and {} does not.", textOf(path));
    Figure figure(scene, options, typeface, renderer);
    AtomicFile file(path);
    const auto rowsOf = [&](const Scene& state) -> RowRenderer {
        renderer().forgetUnused();
        return [&renderer, drawing = figure.draw(state)](int first, int count) {
            return renderRows(renderer(), drawing, first, count);
        };
    };
    if (format == ".png") {
        writePng(file, size, rowsOf(scene), progress);
    } else if (format == ".svg") {
        writeSvg(
            figure.withRawReadBack(figure.draw(scene)), [&](std::string_view text) { file.write(text); }, progress);
    } else {
        constexpr int hundredths = 6;
        const Animation animation = animationOf(scene);
        const int count = int(std::lround(100 * secondsPerLoop(animation) / hundredths));
        Scene moving = scene;
        if (animation == Animation::Sweep && !canvasFollowsCursor(scene))
            moving.show(Overlay::Construction, true);
        writeGif(
            file, size, count, hundredths,
            [&](int k) { return rowsOf(animated(moving, figure.study(), animation, double(k) / count)); },
            progress);
    }
    file.commit();
}

} // namespace batten
