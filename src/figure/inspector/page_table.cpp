// This is the table of pages, in the order of the tabs. Each row is written out in the file that draws it.

#include "figure/inspector/page.h"

// The one list both declares the rows and gathers them.
// clang-format off
#define BATTEN_PAGES \
    noCurvePage, emptyPage, \
    tableauPage, differencesPage, \
    cardinalPage, knotsPage, bernsteinPage, lagrangePage, monomialPage, hermitePage, \
    surfaceBasisPage, volumeBasisPage, \
    matrixPage, powersPage, \
    lebesguePage, growthPage, roundingPage, degreesPage, \
    errorPage, convergencePage, \
    continuityPage, hodographPage, \
    codePage, stagesPage, \
    numberLinePage, surfacePointsPage, volumePointsPage
// clang-format on

namespace batten {

extern const InspectorPage BATTEN_PAGES;

std::span<const InspectorPage> pages() {
    static const std::array table{BATTEN_PAGES};
    return table;
}

} // namespace batten
