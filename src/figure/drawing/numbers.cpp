#include "figure/drawing/numbers.h"

#include "curves/support/rounding.h"

#include <fmt/format.h>
#include <utility>

namespace batten {
namespace {

std::string typeset(std::string text) {
    if (const std::size_t e = text.find('e'); e != std::string::npos) {
        const std::string mantissa = text.substr(0, e);
        text = fmt::format("{}10^{{{}}}", mantissa == "1" ? "" : mantissa + "\u00A0×\u00A0",
                           std::stoi(text.substr(e + 1)));
    }
    for (std::size_t at = 0; (at = text.find('-', at)) != std::string::npos;)
        text.replace(at, 1, "−");
    return text;
}

} // namespace

std::string rounded(double value, int digits) {
    if (!std::isfinite(value))
        return value < 0 ? "−∞" : "∞";
    if (value == 0)
        return "0";
    if (std::abs(value) >= std::pow(10, digits) - 0.5 && std::abs(value) < 99999.5)
        return withDecimals(value, 0);
    return typeset(fmt::format("{:.{}g}", value, digits));
}

std::string withDecimals(double value, int decimals) {
    if (!(std::abs(value) < 1e16))
        return rounded(value);
    const bool vanishes = std::abs(value) < 0.5 * std::pow(10, -decimals);
    return typeset(fmt::format("{:.{}f}", vanishes ? 0 : value, decimals));
}

std::string asTyped(double value, int digits) {
    const std::string text = fmt::format("{:.{}g}", value, digits);
    const std::size_t e = text.find('e');
    return fmt::format("{}{}", text.substr(0, e),
                       e == std::string::npos ? "" : fmt::format("e{}", std::stoi(text.substr(e + 1))));
}

std::string forEditing(double value) {
    if (roundedTo(value, 13) == value)
        return asTyped(value + 0.0, 13); // adding 0 turns −0 into 0
    const std::optional<Fraction> fraction = simpleFraction(value);
    return fraction && double(fraction->numerator) / double(fraction->denominator) == value
               ? fmt::format("{}/{}", fraction->numerator, fraction->denominator)
               : fmt::format("{}", value);
}

bool isShortDecimal(double value) {
    return std::abs(roundedTo(value, 13) - value) <= 2 * epsilon * std::abs(value);
}

std::string inFull(double value, int digits) {
    return rounded(value, isShortDecimal(value) ? 13 : digits);
}

std::string exactlyOrAbout(double value, int digits) {
    if (isShortDecimal(value))
        return rounded(value, 13);
    const std::optional<Fraction> fraction = simpleFraction(value);
    return fraction && fraction->numerator != 0 ? fractionText(*fraction) : "≈ " + rounded(value, digits);
}

std::string toResolution(double value, double resolution) {
    if (!(resolution > 0) || !std::isfinite(resolution) || !std::isfinite(value))
        return rounded(value, 4);
    const int place = int(std::floor(std::log10(resolution) + 1e-9));
    if (std::abs(value) < resolution / 2)
        return withDecimals(0, place >= -6 ? std::max(0, -place) : 0);
    const int digits = int(std::floor(std::log10(std::abs(value)))) - place + 1;
    if (digits > 16)
        return rounded(value);
    if (place > 5 || (place < -6 && std::abs(value) < 1e-3))
        return rounded(value, std::max(digits, 1));
    return withDecimals(value, std::max(0, -place));
}

std::string coordinates(const Vec& point, int dimensions, const Vec& resolution) {
    std::string text = "(";
    for (int axis = 0; axis < dimensions; ++axis) {
        const double value = point[axis];
        const bool outlying = std::abs(value) > 1e15 * resolution[axis];
        text += (axis > 0 ? ", " : "") + (outlying ? rounded(value) : toResolution(value, resolution[axis]));
    }
    return text + ")";
}

std::optional<Fraction> simpleFraction(double value) {
    constexpr long largestDenominator = 128;
    for (long denominator = 1; denominator <= largestDenominator && std::abs(value) < 1e4; ++denominator) {
        const double numerator = value * double(denominator), whole = std::round(numerator);
        if (std::abs(numerator - whole) <= 1e-12 * (whole == 0 ? 0.01 : std::abs(whole)))
            return Fraction{std::llround(whole), denominator};
    }
    return std::nullopt;
}

std::optional<Fraction> fractionNear(double value, double doubt) {
    doubt = std::max(doubt, 4 * epsilon * std::abs(value));
    if (std::abs(value) <= doubt && std::isfinite(doubt))
        return Fraction{0, 1};
    // The convergents p/q of the continued fraction. One in about 1/(q² doubt) of all numbers has one so near.
    Vec2 before(0, 1), now(1, 0);
    for (double rest = std::abs(value); rest < 1e12; rest = 1 / (rest - std::floor(rest))) {
        before = std::exchange(now, std::floor(rest) * now + before);
        if (now.y > 1e5 || !(now.y * now.y * doubt <= 1e-5))
            break;
        if (std::abs(now.x / now.y - std::abs(value)) <= doubt)
            return Fraction{std::llround(std::copysign(now.x, value)), std::llround(now.y)};
    }
    return std::nullopt;
}

std::string fractionText(const Fraction& fraction) {
    const std::string numerator = withDecimals(double(fraction.numerator), 0);
    return fraction.denominator == 1 ? numerator : fmt::format("{}/{}", numerator, fraction.denominator);
}

} // namespace batten
