#include "figure/curve/pages/parts.h"

namespace batten {
namespace {

std::string floatText(double value) {
    std::string text = std::abs(value) < 5e-5  ? "0"
                       : std::abs(value) < 1e5 ? withDecimals(value, std::abs(value) < 10 ? 2 : 1)
                                               : asTyped(value, 2);
    return text.starts_with('-') ? "−" + text.substr(1) : text;
}

std::string inPixels(double error) {
    return error < 0.01 ? "< 0.01 px" : rounded(error, 2) + " px";
}

void drawNothing(Pen& /*pen*/, const CurveSubject& /*subject*/, Rect /*space*/) {}

} // namespace

Fact conditionFact(const CurveSubject& subject, std::string name, double condition) {
    if (condition < unreliableCondition)
        return {std::move(name), rounded(condition, condition < 1e3 ? 3 : 2)};
    return {std::move(name), rounded(condition, 1) + ", unreliable", subject.style.theme.vermilion};
}

IndexRange piecesNear(const Curve& curve, double t, std::size_t most) {
    // The window moves half its width at a time, so that it holds still while t is dragged in it.
    assert(most >= 2);
    const std::size_t count = curve.pieceCount(), half = most / 2, index = curve.pieceIndexAt(t);
    const std::size_t first =
        count <= most ? 0 : std::min((index - std::min(index, half / 2)) / half * half, count - most);
    return {first, std::min(first + most, count)};
}

std::vector<Fact> conditioningFacts(const CurveSubject& subject) {
    const CurveStudy& study = subject.study;

    std::vector<Fact> facts;
    if (study.isPerturbed())
        facts.push_back({"This nudge is amplified", "× " + rounded(study.amplification().value),
                         subject.style.theme.vermilion});
    if (study.basis())
        facts.push_back({"Worst case (Lebesgue constant)", "× " + rounded(study.lebesgueConstant().value),
                         subject.style.theme.blue});
    if (const std::optional<Collocation> system = collocationOf(*subject.fit().method))
        facts.push_back(
            conditionFact(subject, fmt::format("Condition, {} matrix", system->basis), *study.condition()));
    if (const auto own = subject.formErrors.find(subject.fit().rule().form); own != subject.formErrors.end())
        facts.push_back({"Rounding in float32", inPixels(own->second)});
    return facts;
}

void drawShaderVectors(Pen& pen, Rect space, std::span<const glm::vec4> vectors, bool spatial,
                       std::string_view last, int first, Color color) {
    const double size = std::max(15.0, pen.style().smallestNumbers()), height = pen.pixels(1.35 * size);
    std::vector<int> components{0, 1};
    if (spatial)
        components.push_back(2);
    if (std::any_of(vectors.begin(), vectors.end(), [](const glm::vec4& v) { return v.w != 0; }))
        components.push_back(3);
    const double width = std::min(pen.pixels(90), (space.width() - pen.pixels(26)) / double(components.size()));
    const auto write = [&](std::string_view number, bool heading, const auto& textOf) {
        const Rect row = space.cutTop(height);
        pen.text({row.low.x, row.centre().y}, number, {size}, pen.theme().muted);
        for (std::size_t k = 0; k < components.size(); ++k)
            pen.text({row.low.x + pen.pixels(26) + width * double(k + 1), row.centre().y}, textOf(components[k]),
                     {size, heading}, heading ? pen.theme().lettering(color) : pen.theme().ink, align::right);
    };
    if (space.height() >= 2 * height)
        write("", true, [&](int c) { return c == 3 ? std::string(last) : std::string(1, "xyz"[c]); });
    for (std::size_t i = 0; i < vectors.size() && space.height() >= height; ++i) {
        if (space.height() < 2 * height && i + 1 < vectors.size()) {
            pen.paragraph(space, fmt::format("and {} more", vectors.size() - i), {15}, pen.theme().muted);
            return;
        }

        write(std::to_string(std::size_t(first) + i), false, [&](int c) { return floatText(vectors[i][c]); });
    }
}

extern const InspectorPage noCurvePage{.name = page::none,
                                       .tab = InspectorTab::None,
                                       .suits = isCurve,
                                       .draw = ofCurve<drawNothing>,
                                       .mayBeUnreliable = false};

} // namespace batten
