// The canvas is put together here: the heading, then any backdrop, then the layers of the scene.
#include "figure/canvas/canvas.h"

#include "figure/canvas/layers.h"
#include "figure/captions.h"
#include "figure/kinds.h"
#include "figure/swept/side_picture.h"

namespace batten {
namespace {

/// Draws the title and the caption. Returns what is left of `rect` below them.
Rect drawHeading(Pen& pen, const Subject& subject, const Rect& rect, const CanvasOptions& options) {
    const Font titleFont{subject.style.hall ? 28.0 : 26.0, true}, captionFont{subject.style.hall ? 20 : 17.5};
    const double foot = rect.low.y + 0.45 * rect.height();
    Rect space{rect.low + pen.pixels(28, 13), {rect.high.x - pen.pixels(28), foot}};
    space.high.x -= pen.pixels(options.headingInset);
    pen.paragraph(space, titleOf(subject.scene), titleFont, pen.theme().ink);
    space.high.x += pen.pixels(options.headingInset);
    const double least = space.low.y + pen.height(options.roomFor, captionFont, space.width());
    pen.paragraph(space, captionOf(subject.scene, subject.study), captionFont, pen.theme().ink);
    const double bottom = std::max(space.low.y, std::min(least, foot));
    return {{rect.low.x, std::min(std::round(bottom + pen.pixels(8)), rect.high.y)}, rect.high};
}

/// Draws the shapes alone, in black on white.
void drawBare(Stage& stage) {
    const Look look{Color(), Color::hex(0xD8D8D8), stage.curveWidth, true};
    const auto isHeld = [&](std::size_t k) {
        return k == stage.scene.objects.activeIndex() && stage.scene.holdsBack(Held::Curve);
    };
    stage.subject.forEachShown([&](std::size_t k, const Object& object, const auto& study) {
        if (!isHeld(k))
            addSurfaces(stage, object, study, &look);
    });
    stage.drawSurfaces();
    stage.drawsHidden = false;
    const Study::MergedCurves* merged = mergedCurvesOf(stage.subject);
    if (merged)
        stage.curve(*merged->curve, stage.pen.stroke(look.line, look.width), 0);
    stage.subject.forEachShown([&](std::size_t k, const Object& object, const auto& study) {
        if (!isHeld(k) && (!merged || !merged->holds[k]))
            drawShape(stage, object, study, look);
    });
}

void drawAll(Stage& stage, const Rect& frame, bool isInset) {
    const bool activeInSight = !stage.scene.active().hidden;
    drawScenery(stage, stage.scene.shows(overlay::grid));
    if (activeInSight)
        stage.subject.study.visit([&](const auto& own) { drawLayers(stage, own); });
    drawSketch(stage);
    if (stage.scene.isSpatial() && !isInset)
        drawAxes(stage);
    drawAnswerCard(stage, frame);
    if (activeInSight)
        stage.subject.study.visit([&](const auto& own) { drawCards(stage, own, frame); });
    stage.finish();
}

} // namespace

Canvas drawCanvas(const Subject& subject, const Rect& rect, const CanvasOptions& options) {
    const Scene& scene = subject.scene;
    Canvas canvas{{rect, options.bare ? Color::hex(0xFFFFFF) : subject.style.theme.paper}};
    Style style = subject.style;
    style.words = options.words;
    Pen pen(canvas.drawing, style);
    // These go over the rest: the readout's table, and then the heading and the annotations.
    Drawing table{rect}, top{rect};
    Pen topPen(top, style), readoutPen(table, style);
    Rect below = options.heading && !options.bare ? drawHeading(topPen, subject, rect, options) : rect;
    const Rect readout{below.low + pen.pixels(28, 2), below.high - pen.pixels(20, 0)};
    const bool mayRead = options.words && !options.bare && !scene.active().hidden && !readout.empty();
    if (mayRead)
        below.cutTop(
            subject.study.visit([&](const auto& own) { return readoutHeight(pen, subject, own, readout.size()); }));
    Rect frame = options.edgeToEdge ? rect : below, inside = below;
    canvas.view = options.view           ? *options.view
                  : scene.viewState.view ? *scene.viewState.view
                                         : framing(scene, subject.study);
    const auto backdrop = [&](const auto& own) { return drawBackdrop(pen, subject, own, canvas.view, frame); };
    const std::optional<Inset> inset =
        options.bare || scene.active().hidden ? std::nullopt : subject.study.visit(backdrop);
    if (inset) {
        frame = inside = inset->rect;
        style.scale *= inset->scale;
    }
    const bool sideAlone = options.bare && hasSidePicture(scene);
    canvas.camera = sideAlone ? sideCamera(canvas.view, frame) : Camera::of(canvas.view, scene.isSpatial(), frame);

    Pen framePen(canvas.drawing, style);
    framePen.clipTo(frame);
    Stage stage(framePen, canvas.camera, subject);
    stage.inSpace = stage.inSpace || sideAlone;
    if (!options.words)
        stage.cardPen.narrowTo({});
    if (!options.bare) {
        stage.labels.reserve({rect.low, {rect.high.x, below.low.y}});
        if (mayRead)
            subject.study.visit([&](const auto& own) { drawReadout(stage, readoutPen, own, readout); });
        canvas.annotations = drawAnnotations(stage, topPen);
        canvas.grips = gripBoxOf(subject, canvas.camera);
        canvas.scale = subject.style.scale;
        canvas.gridStep = scene.shows(overlay::grid) && !stage.inSpace ? gridStep(stage) : Vec2(0);
        drawAll(stage, inside, inset.has_value());
    } else {
        drawBare(stage);
    }
    if (!options.words)
        std::erase_if(canvas.drawing.items,
                      [](const Drawing::Item& item) { return std::holds_alternative<Text>(item); });
    pen.clipTo(rect);
    for (const Drawing* layer : {&table, &top})
        canvas.drawing.items.insert(canvas.drawing.items.end(), layer->items.begin(), layer->items.end());
    return canvas;
}

} // namespace batten
