#pragma once

#include "scene/hue.h"
#include "scene/object_list.h"

/// An annotation is something that the user has added to point things out: a stroke of the pen, an arrow or a
/// label.
namespace batten {

/// A Spot is where a label stands, or an arrow starts or ends. It may be tied to a point, and then follows it.
struct Spot {
    struct Tie {
        std::size_t object, row;
        /// These are the counts at which the two indices held. No edit reports that it has renumbered things, so
        /// this is how a tie learns of it.
        std::size_t objectCount = 0, pointCount = 0;

        bool operator==(const Tie&) const = default;
    };
    /// For a tied spot, this is where the point last was.
    Vec at{0};
    std::optional<Tie> tie;

    /// Makes a spot that is tied to a point. The point must be there.
    static Spot on(const ObjectList& objects, std::size_t object, std::size_t row);
    /// Gives the spot as it is now. If its point has gone, it stays where that was, and is no longer tied.
    Spot following(const ObjectList& objects) const;

    bool operator==(const Spot&) const = default;
};

struct Annotation {
    enum class Kind { Stroke, Arrow, Label };
    Kind kind = Kind::Stroke;
    Hue hue = Hue::Red;
    /// A stroke runs through these. If it is on a page of the inspector, they are fractions of that page's size.
    SharedArray<Vec> path;
    PageName page = page::none;
    /// An arrow runs from `spot` to `head`. A label is `offset` from `spot`, in points with y down.
    Spot spot, head;
    Vec2 offset{0};
    std::string text;
    /// Any other annotation is held back with a step's answer, which it might give away.
    bool withQuestion = false;

    bool operator==(const Annotation&) const = default;
};

using Annotations = SharedArray<Annotation>;

/// Adds an annotation, or throws if there is no room for it.
void addAnnotation(Annotations& annotations, const Annotation& added);

/// Brings every spot up to date with the objects.
void followPoints(Annotations& annotations, const ObjectList& objects);

} // namespace batten
