#pragma once

#include "curves/fitting/fit.h"
#include "figure/subject.h"
#include "gpu/rounding_meter.h"

#include <unordered_map>

namespace batten {

/// How a curve was drawn, for the status line.
struct StrokeReport {
    const Form* form;
    /// Whether short Bézier pieces stood in for the form.
    bool reexpressed = false;
    /// Whether the form was not even tried, for that reason alone.
    bool tooManyPieces = false;
    /// How far the form's own float32 result strays, in pixels, where that was measured.
    std::optional<double> formError;
    /// Whether that was measured a moment ago, on a curve much like this one.
    bool carried = false;
    /// Whether the form was not tried because the driver has failed on it.
    bool avoided = false;
};

struct CurvePoint {
    double t;
    Vec point;
};

/// Draws curves. What it sends for a block of pieces stays on the GPU while its anchor serves the view.
class Strokes {
public:
    /// A form that strays further than this, in pixels, is re-expressed.
    static constexpr double formTolerance = 0.1;
    /// Past this, one read-back would not vouch for them all.
    static constexpr std::size_t mostMeasuredPieces = 64;

    explicit Strokes(Programs& programs) : shaders_(programs) {}

    /// Works out and uploads all that drawing will need.
    StrokeReport prepare(const CurveStroke& stroke, Path path);
    void draw(const CurveStroke& stroke, Path path, const Target& target);
    /// While things move, a form's error may be carried over from an earlier frame, and not read back.
    void setMoving(bool moving) { moving_ = moving; }
    /// Lets go of whatever was not used since the last call.
    void forgetUnused() { dropUnused(batches_); }

    /// How far each of these forms of one polynomial strays, in pixels, where it can be seen.
    FormErrors formErrors(CurveStroke stroke, std::span<const Form* const> forms, Path path);

    /// What `draw` sends for the piece at t of a stroke that is sent afresh, and if asked the vertices that come of
    /// it. Empty if that piece is out of sight.
    std::optional<Shading> shadingAt(const CurveStroke& stroke, double t, Path path, bool withVertices);

    /// The curve as the shaders compute it, at each of `times`, which ascend and lie in its range. With
    /// `between`, the tessellation path adds the vertices that it makes between them.
    std::vector<CurvePoint> sample(const Fit& fit, std::span<const double> times, Path path, bool raw,
                                   bool between);

private:
    using Block = std::shared_ptr<const PieceBlock>;

    /// A block as it was sent. The report's error is in the anchor's pixels.
    struct Cut {
        Anchor anchor;
        StrokeReport report;
        double tolerance = 0;
        std::optional<Upload> upload;
    };
    /// All that shapes a cut, but for the block and the view.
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
        /// The same block, if another with the same pieces may take its place.
        Block held;
        Key key;
        Cut cut;
        ZoomRecord zoom;
        bool used = true;
    };
    /// The last tracing, which serves again for the same curve in another form.
    struct Traced {
        std::weak_ptr<const PieceBlock> block;
        Camera camera;
        double margin = 0;
        Tracing tracing;
    };
    /// The last vertices that were read back to be shown, and all that decided them.
    struct RunStarts {
        std::tuple<const Form*, std::vector<glm::vec4>, std::vector<Stretch>, double, double, Path> from;
        std::vector<glm::vec4> vertices;
    };

    /// Valid until the next tracing or cut.
    const Tracing& tracingOf(const CurveStroke& stroke, const Block& block);
    /// Those of `tracingOf`, or `remade` if they have to be merged, dashed or partly hidden.
    std::span<const Span> spansToDraw(const CurveStroke& stroke, const Block& block, std::vector<Span>& remade);
    /// A cut that is kept, or else a new one. Null for a block that is out of sight.
    const Cut* cutOf(const CurveStroke& stroke, const Block& block, Path path);
    Cut cutForView(const CurveStroke& stroke, const Block& block, Path path);
    /// One that later views can use too, if there is any.
    std::optional<Cut> lastingCut(const CurveStroke& stroke, const Block& block, Path path);
    Cut cutIn(const Anchor& anchor, CurveStroke stroke, const Block& block, Path path);
    Coefficients choose(const CurveStroke& stroke, const PieceBlock& block, std::span<const Span> spans, Path path,
                        StrokeReport& report);
    /// Where these stretches' runs start. It reads back only if they differ from the last.
    const std::vector<glm::vec4>& runStarts(const Coefficients& coefficients, const std::vector<Stretch>& stretches,
                                            const Camera& camera, Path path);

    StrokeShaders shaders_;
    RoundingMeter meter_;
    bool moving_ = false;
    RunStarts runStarts_;
    Traced traced_;
    /// By a hash of the block.
    std::unordered_multimap<std::size_t, Batch> batches_;
};

} // namespace batten
