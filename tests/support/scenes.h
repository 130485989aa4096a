#pragma once

#include "io/lessons.h"
#include "io/scene_file.h"
#include "scene/curve/function_edits.h"
#include "scene/editing/objects.h"
#include "support/data.h"

namespace batten::test {

/// Why a file with these steps cannot be read; empty if it can.
inline std::string refusal(const std::string& steps, int version = 1) {
    return errorOf([&] {
        readDocument(fmt::format(R"({{"format": "batten", "version": {}, "steps": [{}]}})", version, steps),
                     "file");
    });
}

/// The welcome curve, a Catmull-Rom spline in front of it, and a surface behind, which is active.
inline Scene twoCurvesAndSurface() {
    Scene scene = welcomeScene();
    addCurve(scene);
    chooseMethod(scene, "catmull-rom");
    for (const Vec& point : {Vec(-2, -2, 0), Vec(0, -1.5, 0), Vec(2, -2.25, 0)})
        appendPoint(scene, point);
    addSurface(scene, Study(scene).bounds());
    return scene;
}

inline Scene functionScene(std::string formula, std::string_view method, int count = 11,
                           NodeRule nodes = NodeRule::Even, Vec2 range = {-1, 1}) {
    Scene scene;
    chooseFunction(scene, {Formula(std::move(formula)), range.x, range.y, nodes}, count);
    chooseMethod(scene, method);
    return scene;
}

/// Steps count from 1.
inline Document lessonAt(const char* name, std::size_t step) {
    Document lesson = loadLesson(name);
    lesson.index = step - 1;
    return lesson;
}

inline std::string savedText(const Document& document) {
    std::string text;
    writeDocument(document, [&](std::string_view part) { text += part; });
    return text;
}

} // namespace batten::test
