#include "output/figure.h"

#include "curves/support/error.h"
#include "figure/curve/code_light.h"
#include "figure/sheets/sheet.h"
#include "scene/asking.h"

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

} // namespace

Figure::Figure(const Scene& scene, const ExportOptions& options, const Typeface& typeface,
               const std::function<Renderer&()>& renderer, Vec2 full)
    : options_(options), renderer_(renderer), study_(scene), rect_{{0, 0}, options.size} {
    requireDrawable(scene, study_);
    if (options.sheet != Sheet::None)
        full.y *= (entryFor(sheetNames, options.sheet).isTall ? 480.0 : 260.0) / 720;
    // Type grows with the image, but more slowly as it shrinks, so that a small figure can still be read.
    const double fit = std::min(rect_.width() / full.x, rect_.height() / full.y);
    style_ = {&typeface, options.dark ? darkTheme : lightTheme, std::max(fit < 1 ? std::pow(fit, 0.7) : fit, 0.3)};
    if (options.stroke)
        style_.curveWidth = *options.stroke / style_.scale;
    canvas_ = {.view = options.view ? viewOf(*options.view, rect_.size(), scene, study_)
                                    : scene.outlook.view.value_or(framing(scene, study_)),
               .edgeToEdge = options.view.has_value(),
               .heading = options.heading,
               .bare = options.bare};
}

Drawing Figure::draw(Scene scene) {
    // These two pages mark the canvas too, and a caption may speak of those marks.
    const bool marksCanvas =
        !options_.bare && (scene.outlook.sheet == Sheet::Error || scene.outlook.sheet == Sheet::Stages);
    const Sheet sheet = options_.sheet == Sheet::None && marksCanvas ? scene.outlook.sheet : options_.sheet;
    study_.update(scene);
    scene.outlook.sheet = sheet;
    Subject subject{scene, study_, style_};
    if (scene.outlook.view)
        canvas_.view->yaw = scene.outlook.view->yaw;
    Canvas canvas = drawCanvas(subject, rect_, canvas_);
    std::optional<Shading> shading;
    if (const Fit* fit = withholds(scene, sheet) ? nullptr : study_.fit()) {
        if (needsFormErrors(sheet) && !rivalForms(*fit->method).empty())
            subject.formErrors = renderer_().formErrors(*fit, canvas.camera);
        if (needsShading(sheet))
            shading = renderer_().shadingOf(canvas.drawing, fit->curve.timeAt(scene.outlook.cursor));
    }
    subject.shading = shading ? &*shading : nullptr;
    if (options_.sheet != Sheet::None)
        return drawSheet(subject, sheet, rect_);
    drawCodeLight(canvas.drawing, canvas.camera, subject);
    return std::move(canvas.drawing);
}

Drawing Figure::drawAsVectors(const Scene& scene) {
    Drawing drawing = draw(scene);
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

} // namespace batten
