#pragma once

#include "figure/curve/subject.h"

/// The pages of the inspector. Each needs a curve of two knots or more.
namespace batten {

void drawTableau(Pen& pen, const CurveSubject& subject, Rect space);
void drawDifferences(Pen& pen, const CurveSubject& subject, Rect space);
void drawMatrix(Pen& pen, const CurveSubject& subject, Rect space);
void drawBasis(Pen& pen, const CurveSubject& subject, Rect space, Sheet sheet);
void drawKnots(Pen& pen, const CurveSubject& subject, Rect space);
void drawLebesgue(Pen& pen, const CurveSubject& subject, Rect space);
void drawGrowth(Pen& pen, const CurveSubject& subject, Rect space);
void drawRounding(Pen& pen, const CurveSubject& subject, Rect space);
void drawDegrees(Pen& pen, const CurveSubject& subject, Rect space);
void drawContinuity(Pen& pen, const CurveSubject& subject, Rect space);
void drawPowers(Pen& pen, const CurveSubject& subject, Rect space);
void drawHodograph(Pen& pen, const CurveSubject& subject, Rect space);
void drawError(Pen& pen, const CurveSubject& subject, Rect space);
void drawConvergence(Pen& pen, const CurveSubject& subject, Rect space);
void drawCode(Pen& pen, const CurveSubject& subject, Rect space);
void drawStages(Pen& pen, const CurveSubject& subject, Rect space);
void drawNumberLine(Pen& pen, const CurveSubject& subject, Rect space);

/// At most `most` pieces round t: few enough to read in a plot.
IndexRange piecesNear(const Curve& curve, double t, std::size_t most);

struct Fact {
    std::string name, value;
    std::optional<Color> color;
};

/// Whether a page is so narrow, as on a phone, that its parts go one above another.
bool isNarrow(const Pen& pen, const Rect& space);

/// The room for facts and formulas, in points: its width, or at most a share of the page's, and the gap beside it.
/// On a narrow page it is a strip of this height along the foot.
struct Aside {
    double width = 400, share = 0.36, gap = 26, height = 112;
};
Rect cutAside(const Pen& pen, Rect& space, const Aside& aside = {});
/// Names on the left and values on the right, as many as fit. Takes its height off the top of `space`.
void drawFacts(Pen& pen, Rect& space, const std::vector<Fact>& facts);
/// A sentence of explanation, whole or not at all.
void drawRemark(Pen& pen, Rect& space, std::string_view text);
void drawApology(Pen& pen, const Rect& space, std::string_view text);

/// A condition number, marked if it is past what double precision can measure.
Fact conditionFact(const Theme& theme, std::string name, double condition);

} // namespace batten
