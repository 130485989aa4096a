#pragma once

#include "app/headless.h"
#include "figure/canvas/canvas.h"
#include "support/data.h"

namespace batten::test {

/// Real OpenGL, with no display.
struct Graphics {
    HeadlessRenderer headless{Path::Vertex, {}};
    Renderer& renderer = headless.get();

    ~Graphics() { CHECK(glGetError() == GL_NO_ERROR); }

    Style style() const { return {&headless.typeface()}; }
    std::vector<Color> pixelsOf(const Drawing& drawing) {
        return renderRows(renderer, drawing, 0, int(drawing.rect.height()));
    }
};

} // namespace batten::test
