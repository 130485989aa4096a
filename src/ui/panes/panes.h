#pragma once

#include "ui/ui.h"

/// What frames the canvas: the menus, the inspector's tabs, the status line and messages.
namespace batten {

void drawMenus(Ui& ui, const Rect& rect);
void drawTabs(Ui& ui, const Rect& rect);

/// Which path and form are drawing, and how truly.
std::string statusOf(Path path, const Renderer::Report& report);

/// The warning that lasts while work is not being kept, and under it the passing message.
void drawMessages(Ui& ui, Pen& pen, const Rect& canvas);

} // namespace batten
