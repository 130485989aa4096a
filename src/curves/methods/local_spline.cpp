#include "curves/methods/local_spline.h"

namespace batten {

std::vector<Setting> localSettings(std::vector<Setting> own) {
    static constexpr std::array<std::string_view, 4> ends{"secant", "natural", "clamped", "phantom"};
    own.insert(own.end(), {endsSetting(ends), closedSetting});
    return withParameters(std::move(own), Offered::BesideMethod);
}

Working localWorking(const Scheme& scheme) {
    Working working = splineWorking(System::NeighbourPiece, {{Overlay::Tangents, When::Calm}});
    working.arrows = {Arrow::Chord, Arrow::Tangent};
    working.scheme = &scheme;
    return working;
}

} // namespace batten
