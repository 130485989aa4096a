#include "figure/canvas/layers.h"

namespace batten {

void drawNotices(Stage& stage, Rect area, std::optional<std::string> more) {
    constexpr Font font{16};
    const Study& study = stage.subject.study;
    Pen& pen = stage.cardPen;
    if (stage.scene.active().points.size() == 0) {
        if (stage.scene.objects.size() == 1)
            stage.pen.text(area.centre(), "Click anywhere to add a point", {24}, stage.theme.muted, anchor::centre);
        return;
    }
    std::vector<std::string> notices = study.warnings();
    if (!study.error().empty())
        notices = {study.error()};
    if (more)
        notices.push_back(std::move(*more));
    area.cutBottom(pen.pixels(28));
    for (const std::string& notice : notices) {
        const std::vector<std::string> lines = pen.wrap(notice, font, area.width() - pen.pixels(130));
        double width = 0;
        for (const std::string& line : lines)
            width = std::max(width, pen.width(line, font));
        const Rect row = area.cutBottom(double(lines.size()) * pen.lineHeight(font) + pen.pixels(20));
        const Rect band =
            Rect::around(row.centre(), {width / 2 + pen.pixels(16), row.height() / 2 - pen.pixels(3)});
        pen.box(band.grown(pen.pixels(1.5)), stage.theme.vermilion, 8);
        pen.box(band, stage.theme.card, 7);
        stage.labels.reserve(band);
        Rect space{band.low + Vec2(pen.pixels(16), pen.pixels(7)), band.high};
        pen.paragraph(space, notice, font, stage.theme.ink);
    }
}

} // namespace batten
