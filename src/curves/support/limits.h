#pragma once

#include <cstddef>

/// Past one of these, Batten refuses at once and states it.
namespace batten::limits {

/// This counts the points in all the objects of a scene.
constexpr std::size_t points = 2'000'000;
/// These count the objects in a scene, and in all the steps of a file.
constexpr std::size_t objects = 10'000, objectsInFile = 100'000;
constexpr std::size_t polynomialPoints = 256;
constexpr int fitDegree = 64;
/// This bounds the degree of a B-spline, and of a patch each way.
constexpr int splineDegree = 25;
/// These count the patches in a file, a spline surface, a surface of revolution or a tube, and the Bézier points of
/// them all.
constexpr std::size_t patches = 100'000, patchPoints = 4'000'000;
/// This counts the steps along a patch, when they are chosen by hand. Twice this is the level that every driver
/// allows.
constexpr int level = 32;
constexpr std::size_t meshTriangles = 10'000'000;
/// This bounds the ratio between any two weights of one piece. Much further, and a double could no longer resolve t
/// along it.
constexpr double weightRatio = 1e12;
constexpr double leastWeight = 1e-300;
constexpr std::size_t samples = 10'000'000;
constexpr std::size_t fileMegabytes = 256;
constexpr int jsonDepth = 64, svgDepth = 64;
constexpr std::size_t captionBytes = 4000;
/// These count the strokes, arrows and labels of a step, and the points of one stroke.
constexpr std::size_t annotations = 1000, strokePoints = 2000;
/// These are the lengths of a label, and of an object's name.
constexpr std::size_t labelBytes = 500, nameBytes = 80;
constexpr std::size_t formulaCharacters = 1000;
constexpr int formulaDepth = 200;
constexpr int functionNodes = 100'000;
constexpr std::size_t pinned = 1000;
constexpr int arrowDivisor = 10;
constexpr int imageSide = 16'384;
/// pdfLaTeX holds a whole picture in a memory of fixed size.
constexpr std::size_t tikzPoints = 100'000;
/// This bound on any coordinate leaves room for differences, tangents and pixel scales before a double overflows.
constexpr double magnitude = 1e200;

} // namespace batten::limits
