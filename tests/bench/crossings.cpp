// What marking the crossings of two long curves adds to a dragged frame.

#include "bench/bench.h"
#include "scene/editing/handles.h"

namespace batten::bench {

Json measureCrossings(bool quick) {
    test::Graphics graphics;
    Json rows;
    for (const std::size_t pieces : {1'000, 2'000, 4'000, 8'000}) {
        // Two noisy signals cross about once in every two pieces, however long they are.
        test::Random random(1);
        const auto signal = [&] {
            PointSet points;
            for (std::size_t i = 0; i <= pieces; ++i)
                points.positions.append({1800 * (double(i) + random.between(0, 0.6)) / double(pieces) - 900,
                                         random.between(-300, 300), 0});
            return test::sceneOf(points, "catmull-rom").active();
        };
        Scene plain{.objects = signal()};
        plain.objects.append(signal());
        plain.viewState.view = View{{0, 0, 0}, Vec2(screen) / 2.0};
        Scene marked = plain;
        marked.show(overlay::crossings, true);
        Study ofPlain(plain), ofMarked(marked);
        const auto drag = [&](Scene& scene, Study& study) {
            return [&](int frame) {
                movePoint(scene, pieces / 2, {0, 200 * std::sin(0.3 * frame), 0});
                study.update(scene);
                drawCanvas({scene, study, graphics.style()}, {{0, 0}, screen});
            };
        };
        const Json times =
            raced(std::array{Contender{"plain", drag(plain, ofPlain)}, Contender{"marked", drag(marked, ofMarked)}},
                  quick ? 41 : 201);
        rows.push_back({{"pieces", pieces},
                        {"crossings", ofMarked.crossings().list.size()},
                        {"added_ms", median({times["marked"].get<double>() - times["plain"].get<double>()})}});
    }
    return rows;
}

} // namespace batten::bench
