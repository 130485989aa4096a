#pragma once

#include "curves/fitting/fit.h"
#include "curves/support/error.h"
#include "scene/point_index.h"
#include "scene/surface/studied_surface.h"

namespace batten {

/// The study of every kind of object derives from this. A kind hides the members whose answers differ for it, and
/// `Study` visits the kind, so nothing needs to be virtual.
class StudyBase {
public:
    /// Says why the method makes nothing of the points. The text is empty if it makes a shape.
    const std::string& error() const { return error_; }
    const PointIndex& pointIndex() const { return index_; }
    /// Gives the smallest difference in each coordinate that is worth printing.
    Vec resolution() const;
    /// Gives the studied surface, or null unless the object is a surface or a swept curve and that could be made.
    const StudiedSurface* surface() const { return surface_ ? &*surface_ : nullptr; }
    /// Gives the surface of an object of either of those kinds, or throws why there is none.
    const Surface& requireSurface() const;

    // A kind may hide the rest.

    /// This is the parameter that moves when the scene is played.
    static constexpr double ViewState::*playedCursor = &ViewState::cursor;
    const Fit* fit() const { return nullptr; }
    const Fit* undisturbed() const { return nullptr; }
    /// These are the points that are drawn and can be dragged.
    IndexRange pointsInPlay(const Scene& /*scene*/) const { return {0, limits::points}; }
    std::vector<const StudiedSurface*> surfacesShown(const Object& /*object*/,
                                                     const ViewState& /*viewState*/) const {
        return surface_ ? std::vector{surface()} : std::vector<const StudiedSurface*>();
    }

protected:
    void notePoints(const Object& object) {
        index_.update(object.points.positions);
        isGraph_ = object.settings.spacing == Spacing::X;
    }

    /// Gives what the method has made, or throws the error if that is null.
    template <class Made>
    const Made& required(const Made* made) const {
        if (!made)
            throw Error(error_);
        return *made;
    }

    std::string error_;
    std::optional<StudiedSurface> surface_;

private:
    PointIndex index_;
    bool isGraph_ = false;
};

} // namespace batten
