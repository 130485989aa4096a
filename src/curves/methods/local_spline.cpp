#include "curves/methods/local_spline.h"

namespace batten {

std::vector<Setting> localSettings(std::vector<Setting> own) {
    static constexpr std::array<std::string_view, 4> ends{"secant", "natural", "clamped", "phantom"};
    own.insert(own.end(), {endsSetting(ends), closedSetting});
    return withParameters(std::move(own), Offered::BesideMethod);
}

Derivation localDerivation(const Scheme& scheme) {
    return {&scheme, System::NeighbourPiece, {PointVector::Chord, PointVector::Tangent}};
}

} // namespace batten
