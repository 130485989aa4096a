#include "curves/analysis/meridian.h"

#include "curves/geometry/patch.h"

namespace batten {
namespace {

/// In units of the profile's size along each axis: how far a chord may be from the curve.
constexpr double chordTolerance = 2e-4;

double distanceToChord(const Vec2& point, const Vec2& from, const Vec2& to) {
    const Vec2 along = to - from;
    const double squared = glm::dot(along, along);
    return glm::distance(
        point, from + along * (squared > 0 ? std::clamp(glm::dot(point - from, along) / squared, 0.0, 1.0) : 0));
}

std::vector<ProfileChord> chordsOf(std::span<const Strand> strands) {
    std::vector<ProfileChord> chords;
    for (const Strand& strand : strands)
        chords.insert(chords.end(), strand.begin(), strand.end());
    return chords;
}

/// A profile as chords, cut at the axis, with what lay left of that mirrored.
class FoldedProfile {
public:
    /// Those that lay on the right, and on the left.
    std::array<std::vector<Strand>, 2> sides;

    explicit FoldedProfile(const Curve& profile) {
        Box box;
        for (const double t : profile.stations(8))
            box.add(profile.at(t));
        const Vec2 size(box.size());
        const double magnitude = box.magnitude();
        // An extent that is only rounding is not enlarged.
        size_ = glm::max(size, Vec2(std::max(1e-9 * magnitude, 1e-290)));
        speck_ = glm::max(1e-6 * size_, Vec2(16 * epsilon * magnitude));
        for (std::size_t i = 0; i < profile.pieceCount(); ++i)
            flatten(profile.piece(i).weightedControls(), 0);
        const Vec2 start(profile.piece(0).start()), end(profile.piece(profile.pieceCount() - 1).end());
        isClosed_ = isSpeck(end - start) || (snapped(start).x == 0 && snapped(end).x == 0);
        if (isSpeck(end - start) && snapped(start) != snapped(end))
            addChord({snapped(end), snapped(start), {normalOf(start - end), normalOf(start - end)}});
    }

    bool isClosed() const { return isClosed_; }

    /// Whether these chords lie along the others.
    bool isCovered(std::span<const ProfileChord> chords, std::span<const ProfileChord> all) const {
        // The search spreads out from the last match, so it is short for a strand that follows another.
        std::size_t last = 0;
        const auto isNear = [&](const Vec2& point) {
            for (std::size_t k = 0; k < all.size(); ++k) {
                const std::size_t i = (last + (k % 2 == 0 ? k / 2 : all.size() - 1 - k / 2)) % all.size();
                if (distanceToChord(Vec2(0), (all[i].from - point) / size_, (all[i].to - point) / size_) <=
                    2.5 * chordTolerance) {
                    last = i;
                    return true;
                }
            }
            return false;
        };
        return std::all_of(chords.begin(), chords.end(), [&](const ProfileChord& chord) {
            return isNear(chord.from) && isNear(blend(chord.from, chord.to, 0.5)) && isNear(chord.to);
        });
    }

    /// Whether each side covers the other.
    bool isSymmetric() const {
        const std::vector<ProfileChord> right = chordsOf(sides[0]), left = chordsOf(sides[1]);
        return isCovered(right, left) && isCovered(left, right);
    }

    /// With chords too short to matter merged into their neighbours, and with normals of length 1. Empty if
    /// nothing is left but a line there and back.
    Strand tidied(const Strand& strand) const {
        Strand kept;
        Vec2 from = snapped(strand.front().from);
        for (ProfileChord chord : strand) {
            chord.from = from;
            chord.to = snapped(chord.to);
            if (isSpeck(chord.to - from))
                continue;
            from = chord.to;
            if (chord.from.x != 0 || chord.to.x != 0)
                kept.push_back(chord);
        }
        if (const Vec2 end = snapped(strand.back().to); !kept.empty() && kept.back().to.x != 0)
            kept.back().to = end;
        for (ProfileChord& chord : kept)
            for (Vec2& normal : chord.normals) {
                const Vec2 own = normalOf(chord.to - chord.from);
                normal = glm::dot(normal, own) > 1e-3 ? glm::normalize(normal) : own;
            }
        return kept.size() < 3 && !kept.empty() && kept.front().from == kept.back().to ? Strand() : kept;
    }

private:
    static Vec2 normalOf(const Vec2& way) { return Vec2(unit({way.y, -way.x, 0})); }

    bool isSpeck(const Vec2& step) const { return std::abs(step.x) <= speck_.x && std::abs(step.y) <= speck_.y; }
    Vec2 snapped(const Vec2& point) const { return {std::abs(point.x) <= speck_.x ? 0 : point.x, point.y}; }

    /// Halves a piece until its Bézier points, and so its curve, lie along its chord.
    void flatten(ControlList controls, int depth) {
        constexpr int deepest = 48;
        const Vec2 from(controls.front().point), to(controls.back().point);
        const auto strays = [&](const Weighted& control) {
            return distanceToChord((Vec2(control.point) - from) / size_, Vec2(0), (to - from) / size_) >
                   chordTolerance;
        };
        if (depth < deepest && std::any_of(controls.begin(), controls.end(), strays)) {
            flatten(splitOff(std::span(controls), 0.5), depth + 1);
            flatten(std::move(controls), depth + 1);
            return;
        }
        // A handle may be retracted, so each tangent is toward the first point that is elsewhere.
        Vec2 leaving = to - from, arriving = leaving;
        for (std::size_t j = 1; j + 1 < controls.size(); ++j) {
            if (const Vec2 step = Vec2(controls[controls.size() - 1 - j].point) - from; !isSpeck(step))
                leaving = step;
            if (const Vec2 step = to - Vec2(controls[j].point); !isSpeck(step))
                arriving = step;
        }
        addChord({snapped(from), snapped(to), {normalOf(leaving), normalOf(arriving)}});
    }

    void addChord(ProfileChord chord) {
        if (glm::sign(chord.from.x) * glm::sign(chord.to.x) < 0) {
            const double share = chord.from.x / (chord.from.x - chord.to.x);
            const Vec2 onAxis(0, chord.from.y + share * (chord.to.y - chord.from.y)),
                normal = blend(chord.normals[0], chord.normals[1], share);
            addChord({chord.from, onAxis, {chord.normals[0], normal}});
            addChord({onAxis, chord.to, {normal, chord.normals[1]}});
            return;
        }
        if (chord.from == chord.to || (chord.from.x == 0 && chord.to.x == 0))
            return;
        const bool isLeft = chord.from.x + chord.to.x < 0;
        if (isLeft) {
            const Vec2 mirror(-1, 1);
            chord = {
                mirror * chord.from, mirror * chord.to, {-mirror * chord.normals[0], -mirror * chord.normals[1]}};
        }
        std::vector<Strand>& side = sides[isLeft ? 1 : 0];
        if (side.empty() || chord.from.x == 0)
            side.emplace_back();
        side.back().push_back(chord);
    }

    Vec2 size_;
    /// A smaller step is none, and a point so near to the axis is on it.
    Vec2 speck_;
    bool isClosed_;
};

/// A sheet has no inside, so it is turned to face away from the axis on the whole: ∫ x² dy is then positive.
Strand facingOutward(Strand strand) {
    double reach = 0, volume = 0;
    for (const ProfileChord& chord : strand)
        reach = std::max({reach, chord.from.x, chord.to.x});
    for (const ProfileChord& chord : strand) {
        const double a = chord.from.x / reach, b = chord.to.x / reach;
        volume += (a * a + a * b + b * b) * (chord.to.y - chord.from.y);
    }
    if (volume < 0) {
        std::reverse(strand.begin(), strand.end());
        for (ProfileChord& chord : strand)
            chord = chord.reversed();
    }
    return strand;
}

/// Each strand once, however often the profile sweeps it.
std::vector<Strand> sheetsOf(const FoldedProfile& folded, const Progress& progress) {
    std::vector<Strand> sheets;
    for (const std::vector<Strand>& side : folded.sides) {
        for (const Strand& strand : side) {
            progress(0);
            if (std::any_of(sheets.begin(), sheets.end(),
                            [&](const Strand& sheet) { return folded.isCovered(strand, sheet); }))
                continue;
            std::erase_if(sheets, [&](const Strand& sheet) { return folded.isCovered(sheet, strand); });
            sheets.push_back(facingOutward(strand));
        }
    }
    return sheets;
}

} // namespace

std::vector<Strand> meridianOf(const Curve& profile, const Progress& progress) {
    const FoldedProfile folded(profile);
    const auto tidied = [&](const std::vector<Strand>& strands) {
        std::vector<Strand> kept;
        for (const Strand& strand : strands)
            if (Strand tidy = folded.tidied(strand); !tidy.empty())
                kept.push_back(std::move(tidy));
        return kept;
    };
    std::vector<Strand> skin;
    if (folded.isClosed())
        skin = tidied(silhouetteOf(chordsOf(folded.sides[0]),
                                   folded.isSymmetric() ? std::vector<ProfileChord>() : chordsOf(folded.sides[1]),
                                   progress));
    return skin.empty() ? tidied(sheetsOf(folded, progress)) : skin;
}

bool crossesAxisUnevenly(const Curve& profile) {
    Box hull;
    for (const auto& block : profile.blocks())
        hull.add(block->bounds());
    if (hull.low.x >= 0 || hull.high.x <= 0)
        return false;
    const FoldedProfile folded(profile);
    return !folded.sides[0].empty() && !folded.sides[1].empty() && !folded.isSymmetric();
}

} // namespace batten
