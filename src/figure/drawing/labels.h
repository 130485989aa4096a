#pragma once

#include "figure/drawing/pen.h"

#include <functional>

namespace batten {

/// Collects labels, and what is drawn round them, then puts each where it covers least. A label that could only
/// go on top of another is left out. So is one that could only cover dots or a curve, unless it is essential: that
/// may also stand further off, with a line to its place.
class Labels {
public:
    /// The lowest rank that is drawn whatever it covers.
    static constexpr int essential = 7;
    /// The weight of what only an essential label may touch, as a last resort.
    static constexpr int curve = 60;

    explicit Labels(Pen& pen);

    void avoid(const Vec2& a, const Vec2& b, int weight, double width = 0);
    void avoid(const Rect& rect, int weight);
    /// A label of one such place must not stand nearer to another.
    void addRival(const Vec2& place) { rivals_.push_back(place); }
    /// No label may cover this.
    void reserve(const Rect& rect) { taken_.push_back(rect); }

    /// A label goes beside any one of its places. Those of a higher rank choose first.
    void add(std::vector<Vec2> places, std::string markup, Font font, Color color, int rank);
    /// The clearest place of this size, as near to `wanted` as can be. It is then reserved.
    Rect claim(const Vec2& size, const Vec2& wanted, const Rect& within);

    /// A label that `isBusy` says would be hard to read there gets a backing.
    void place(const std::function<bool(const Rect&)>& isBusy = {});

private:
    struct Request {
        std::vector<Vec2> places;
        std::string markup;
        Font font;
        Color color;
        int rank;
    };

    template <class Visit>
    void forCells(const Rect& rect, Visit visit);
    double clutter(const Rect& rect);
    bool misleads(const Vec2& place, const Rect& rect) const;
    void place(const Request& request, const std::function<bool(const Rect&)>& isBusy);

    Pen& pen_;
    Rect area_;
    double cell_;
    glm::ivec2 cells_;
    std::vector<unsigned char> weights_;
    std::vector<Rect> taken_;
    std::vector<Vec2> rivals_;
    std::vector<Request> requests_;
};

} // namespace batten
