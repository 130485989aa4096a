#pragma once

#include "curves/fitting/fit.h"
#include "figure/subject.h"
#include "gpu/strokes/rounding_meter.h"

#include <unordered_map>

namespace batten {

/// A StrokeReport says how a curve was drawn, for the status line.
struct StrokeReport {
    const Form* form;
    /// This is set if short Bézier pieces stood in for the form.
    bool reexpressed = false;
    /// This is set if the form was not even tried, only because the curve has too many pieces.
    bool tooManyPieces = false;
    /// This is how far the form's own float32 result strays, in pixels, where that was measured.
    std::optional<double> formError;
    /// This is set if that error was measured a moment ago, on a curve much like this one.
    bool carried = false;
    /// This is set if the form was not tried because the driver has failed on it.
    bool avoided = false;
};

struct CurvePoint {
    double t;
    Vec point;
};

/// Strokes draws curves. What it sends for a block of pieces stays on the GPU for as long as it is fine enough for
/// the view, which the block's CutView decides.
class Strokes {
public:
    /// Short cubics stand in for a form that strays further than this, in pixels.
    static constexpr double formTolerance = 0.1;
    /// A form is measured on curves of up to this many pieces. Past that, one read-back would not vouch for them
    /// all.
    static constexpr std::size_t mostMeasuredPieces = 64;

    explicit Strokes(Programs& programs) : shaders_(programs) {}

    /// This works out and uploads all that drawing will need.
    StrokeReport prepare(const CurveStroke& stroke, Path path);
    void draw(const CurveStroke& stroke, Path path, const Target& target);
    /// While things move, a form's error may be carried over from an earlier frame, and not read back.
    void setMoving(bool moving) { moving_ = moving; }
    /// This frees whatever was not used since the last call.
    void forgetUnused() { dropUnused(batches_); }

    /// This measures how far each of these forms of one polynomial strays, in pixels, where it can be seen.
    FormErrors formErrors(CurveStroke stroke, std::span<const Form* const> forms, Path path);

    /// This returns what `draw` sends for the piece at t of a stroke that is sent afresh, and on request the
    /// vertices that come of it. It is empty if that piece is out of sight.
    std::optional<Shading> shadingAt(const CurveStroke& stroke, double t, Path path, bool withVertices);

    /// This returns the curve as the shaders compute it, at each of `times`, which must rise and lie in its range.
    /// With `between`, the tessellation path adds the vertices that it makes between them.
    std::vector<CurvePoint> sample(const Fit& fit, std::span<const double> times, Path path, bool raw,
                                   bool between);

private:
    using Block = std::shared_ptr<const PieceBlock>;

    /// A Cut is a block as it was sent. The report's error is in the cut view's pixels.
    struct Cut {
        CutView cutView;
        StrokeReport report;
        double tolerance = 0;
        std::optional<Upload> upload;
    };
    /// A Key is all that shapes a cut, but for the block and the view.
    struct Key {
        const Form* form;
        Path path;
        bool raw, sentAfresh;
        double reach;
        Vec2 dash;
        std::shared_ptr<const Occluder> occluder;
        bool behind;

        bool operator==(const Key&) const = default;
    };
    struct Batch {
        std::weak_ptr<const PieceBlock> block;
        /// This holds the same block, if another with the same pieces may take its place.
        Block held;
        Key key;
        Cut cut;
        ZoomRecord zoom;
        bool used = true;
    };
    /// Traced is the last tracing, which serves again for the same curve in another form.
    struct Traced {
        std::weak_ptr<const PieceBlock> block;
        Camera camera;
        double margin = 0;
        Tracing tracing;
    };
    /// RunStarts is the last vertices that were read back to be shown, and all that decided them.
    struct RunStarts {
        std::tuple<const Form*, std::vector<glm::vec4>, std::vector<Stretch>, double, double, Path> from;
        std::vector<glm::vec4> vertices;
    };

    /// The result is valid until the next tracing or cut.
    const Tracing& tracingOf(const CurveStroke& stroke, const Block& block);
    /// This returns the spans of `tracingOf`, or `remade` if they have to be merged, dashed or partly hidden.
    std::span<const Span> spansToDraw(const CurveStroke& stroke, const Block& block, std::vector<Span>& remade);
    /// This returns a cut that is kept, or else a new one. It is null for a block that is out of sight.
    const Cut* cutOf(const CurveStroke& stroke, const Block& block, Path path);
    Cut cutForView(const CurveStroke& stroke, const Block& block, Path path);
    /// This makes a cut that later views can use too, if there is any.
    std::optional<Cut> lastingCut(const CurveStroke& stroke, const Block& block, Path path);
    Cut cutIn(const CutView& cutView, CurveStroke stroke, const Block& block, Path path);
    Coefficients choose(const CurveStroke& stroke, const PieceBlock& block, std::span<const Span> spans, Path path,
                        StrokeReport& report);
    /// This finds where the runs of these stretches start. It reads back only if they differ from the last.
    const std::vector<glm::vec4>& runStarts(const Coefficients& coefficients, const std::vector<Stretch>& stretches,
                                            const Camera& camera, Path path);

    StrokeShaders shaders_;
    RoundingMeter meter_;
    bool moving_ = false;
    RunStarts runStarts_;
    Traced traced_;
    /// The batches are found by a hash of their block.
    std::unordered_multimap<std::size_t, Batch> batches_;
};

} // namespace batten
