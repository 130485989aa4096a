#include "gpu/renderer.h"

#include "curves/support/error.h"

namespace batten {

std::string Renderer::obstacleTo(Path path) const {
    if (!hasTessellation())
        return path == Path::Vertex ? "" : whyNoTessellation();
    // Every curve can be drawn as cubics, and curves matter more than surfaces.
    const auto abilities = [&](Path of) {
        return std::pair(!programs_.avoids({std::string(cubicForm.name), of}), drawsSurfaces(of));
    };
    if (abilities(path) >= abilities(otherPath(path)))
        return "";
    return fmt::format("This graphics driver has failed on the {} path.", entryFor(pathNames, path).name);
}

/// A raw triangular scheme of very many points would take minutes a frame, and no other form can stand in for it.
bool Renderer::isDrawable(const CurveStroke& stroke) const {
    return !stroke.raw || ((!stroke.form->triangular || stroke.curve.highestDegree() < mostOwnPoints) &&
                           !programs_.avoids({std::string(stroke.form->name), path_}));
}

Renderer::Report Renderer::prepare(const Drawing& drawing) {
    Report report;
    for (const Drawing::Item& item : drawing.items) {
        if (const auto* fill = std::get_if<SurfaceFill>(&item)) {
            report.triangles = report.triangles.value_or(0) + fill->mesh->triangleCount();
            report.surfacesLeftOut = !drawsSurfaces(path_);
            surfaces_.prepare(*fill);
        }
        if (const auto* stroke = std::get_if<CurveStroke>(&item); stroke && isDrawable(*stroke)) {
            const StrokeReport made = strokes_.prepare(*stroke, path_);
            if (stroke->reported)
                (stroke->raw ? report.raw : report.curve) = made;
        } else if (stroke) {
            report.rawLeftOut = true;
        }
    }
    return report;
}

void Renderer::draw(const Drawing& drawing, const Target& target) {
    glViewport(0, 0, target.size.x, target.size.y);
    glActiveTexture(GL_TEXTURE0);
    blendByAlpha();
    target.scissor(drawing.rect);
    if (const Color color = drawing.background; color.a > 0) {
        glClearColor(float(color.r) / 255, float(color.g) / 255, float(color.b) / 255, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }
    painter_.begin(target);
    std::vector<const SurfaceFill*> fills;
    const auto drawFills = [&] {
        if (!fills.empty())
            surfaces_.draw(std::exchange(fills, {}), path_, target, !(moving_ && inSoftware_));
    };
    const auto drawItem = [&]<class Item>(const Item& item) {
        if constexpr (std::is_same_v<Item, CurveStroke>) {
            painter_.flush();
            if (isDrawable(item))
                strokes_.draw(item, path_, target);
        } else if constexpr (std::is_same_v<Item, SurfaceFill>) {
            painter_.flush();
            if (drawsSurfaces(path_))
                fills.push_back(&item);
        } else if constexpr (std::is_same_v<Item, Clip>) {
            painter_.flush();
            target.scissor(item.rect);
        } else {
            painter_.add(item);
        }
    };
    for (const Drawing::Item& item : drawing.items) {
        if (!std::holds_alternative<SurfaceFill>(item))
            drawFills();
        std::visit(drawItem, item);
    }
    drawFills();
    painter_.flush();
    glDisable(GL_SCISSOR_TEST);
}

FormErrors Renderer::formErrors(const Fit& fit, const Camera& camera) {
    const std::vector<const Form*> forms = rivalForms(*fit.method);
    return forms.empty() ? FormErrors() : strokes_.formErrors({fit.curve, camera, {}, {}, fit.nodes}, forms, path_);
}

std::optional<Shading> Renderer::shadingOf(const Drawing& canvas, double t, bool withVertices) {
    for (const Drawing::Item& item : canvas.items)
        if (const auto* stroke = std::get_if<CurveStroke>(&item); stroke && stroke->reported && !stroke->raw)
            return strokes_.shadingAt(*stroke, t, path_, withVertices);
    return std::nullopt;
}

Offscreen::Offscreen(glm::ivec2 size) : size_(size) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
    if (!attachBuffers(color_, depth_, size, 0))
        fail("The driver could not make an image of {} × {} pixels.", size.x, size.y);
}

std::vector<Color> Offscreen::pixels() const {
    const auto width = std::size_t(size_.x), height = std::size_t(size_.y);
    std::vector<Color> image(width * height);
    glReadPixels(0, 0, size_.x, size_.y, GL_RGBA, GL_UNSIGNED_BYTE, image.data());
    for (std::size_t row = 0; row < height / 2; ++row)
        std::swap_ranges(&image[row * width], &image[row * width] + width, &image[(height - 1 - row) * width]);
    return image;
}

std::vector<Color> renderRows(Renderer& renderer, const Drawing& drawing, int firstRow, int rowCount) {
    constexpr int tileWidth = 1024; // the least that OpenGL 3.3 guarantees
    const int width = int(drawing.rect.width());
    std::vector<Color> rows(std::size_t(width) * std::size_t(rowCount));
    for (int left = 0; left < width; left += tileWidth) {
        const Target target{{std::min(tileWidth, width - left), rowCount}, drawing.rect.low + Vec2(left, firstRow)};
        const Offscreen tile(target.size);
        renderer.draw(drawing, target);
        const std::vector<Color> pixels = tile.pixels();
        for (std::ptrdiff_t row = 0; row < rowCount; ++row)
            std::copy_n(pixels.begin() + row * target.size.x, target.size.x, rows.begin() + row * width + left);
    }
    return rows;
}

} // namespace batten
