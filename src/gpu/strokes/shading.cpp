// What the Code tab shows, by the same steps that draw the curve.

#include "gpu/strokes/runs.h"
#include "gpu/strokes/strokes.h"

namespace batten {

const std::vector<glm::vec4>& Strokes::runStarts(const Coefficients& coefficients,
                                                 const std::vector<Stretch>& stretches, const Camera& camera,
                                                 Path path) {
    const double tolerance = segmentTolerance(coefficients);
    RunStarts wanted{{coefficients.form, coefficients.texels, stretches, tolerance, camera.perspective, path}};
    if (wanted.from != runStarts_.from) {
        for (const Probe& probe : shaders_.readBack(Upload(coefficients, stretches), {path, camera, tolerance}))
            if (probe.u < stretches[std::size_t(probe.stretch)].u1)
                wanted.vertices.emplace_back(probe.eye, probe.u);
        runStarts_ = std::move(wanted);
    }
    return runStarts_.vertices;
}

std::optional<Shading> Strokes::shadingAt(const CurveStroke& stroke, double t, Path path, bool withVertices) {
    const std::size_t index = stroke.curve.pieceIndexAt(t);
    const Block& block = stroke.curve.blocks()[index / PieceBlock::capacity];
    std::vector<Span> remade;
    const std::span<const Span> spans = spansToDraw(stroke, block, remade);
    const auto isOwn = [&](const Span& span) { return span.piece == index % PieceBlock::capacity; };
    const auto begin = std::find_if(spans.begin(), spans.end(), isOwn);
    const std::span<const Span> own(begin, std::find_if_not(begin, spans.end(), isOwn));
    if (own.empty())
        return std::nullopt;

    StrokeReport report{};
    Coefficients coefficients = choose(stroke, *block, spans, path, report);
    const double u = stroke.curve.piece(index).fractionAt(t);
    const auto at = std::find_if(own.begin(), own.end() - 1, [&](const Span& span) { return span.u1 >= u; });
    std::vector<Stretch>& stretches = coefficients.stretches;
    const auto place = stretches.begin() + (begin - spans.begin()), past = place + std::ptrdiff_t(own.size());
    const int first = int(place[at - own.begin()].first), count = int(std::abs(place[at - own.begin()].count));
    const int last = !coefficients.own         ? first + count
                     : past == stretches.end() ? int(coefficients.texels.size())
                                               : int(past->first);
    const bool isWhole = coefficients.own || (own.size() == 1 && at->u0 == 0 && at->u1 == 1);
    Shading shading{coefficients.form,
                    branchOfSource("forms.glsl", fmt::format("FORM_{}", coefficients.form->name)),
                    isWhole,
                    {coefficients.texels.begin() + first, coefficients.texels.begin() + last},
                    first,
                    count,
                    coefficients.own ? u : std::clamp((u - at->u0) / (at->u1 - at->u0), 0.0, 1.0),
                    path == Path::Tessellation};

    constexpr std::size_t mostRead = 256;
    stretches = {place, place + std::ptrdiff_t(std::min(own.size(), mostRead))};
    if (withVertices)
        shading.vertices =
            runStarts(coefficients, stretchesFor(path, coefficients, own.first(stretches.size()), stroke),
                      stroke.camera, path);

    // Last, since a cut that is made here replaces the spans.
    for (const auto& each : stroke.curve.blocks()) {
        if (const Cut* cut = cutOf(stroke, each, path); cut && cut->upload) {
            shading.coefficientTexels += std::size_t(cut->upload->firstStretch);
            shading.stretchTexels += std::size_t(cut->upload->stretchCount);
        }
    }
    return shading;
}

} // namespace batten
