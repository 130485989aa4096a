#include "io/scenes/annotations.h"

#include "figure/inspector/page.h"

namespace batten {
namespace {

using AnnotationKind = Annotation::Kind;

Json placeToJson(const Vec& place) {
    return toJson(place, place.z == 0 ? 2 : 3);
}

Json spotToJson(const Spot& kept, const ObjectList& objects) {
    const Spot spot = kept.following(objects);
    return spot.tie ? Json{{"object", spot.tie->object + 1}, {"point", spot.tie->row}} : placeToJson(spot.at);
}

Json annotationToJson(const Annotation& annotation, const ObjectList& objects) {
    Json members;
    if (annotation.kind == AnnotationKind::Label) {
        members["label"] = annotation.text;
        members["at"] = spotToJson(annotation.spot, objects);
        if (annotation.offset != Vec2(0))
            members["offset"] = {annotation.offset.x, annotation.offset.y};
    } else if (annotation.kind == AnnotationKind::Arrow) {
        members["arrow"] =
            Json::array({spotToJson(annotation.spot, objects), spotToJson(annotation.head, objects)});
    } else {
        for (const Vec& place : annotation.path.toVector())
            members["stroke"].push_back(placeToJson(place));
    }
    if (annotation.page != page::none)
        members["page"] = annotation.page;
    members["colour"] = entryFor(hueNames, annotation.hue).name;
    if (annotation.withQuestion)
        members["withQuestion"] = true;
    return members;
}

Spot readSpot(const Keyed& keyed) {
    if (!keyed.value.is_object())
        return {keyed.as<Vec>()};
    std::size_t object = 1, row = 0;
    keyed.expect(keyed.value.contains("point"), R"([x, y], or an object with a "point")");
    Members{keyed}("object", object)("point", row).finish();
    keyed.expect(object > 0, "tied to an object that is counted from 1");
    return {.tie = Spot::Tie{object - 1, row}};
}

Annotation readAnnotation(const Keyed& keyed) {
    Annotation annotation;
    Members members(keyed);
    const Tree& tree = keyed.value;
    keyed.expect(tree.count("stroke") + tree.count("arrow") + tree.count("label") == 1,
                 R"(a list of objects that each have one of "stroke", "arrow" and "label")");
    members("stroke", [&](const Keyed& list) {
        list.forEach([&](const Keyed& place) { annotation.path.append(place.as<Vec>()); });
        list.expect(!annotation.path.empty(), "a list of one place or more");
        members("page", [&](const Keyed& page) { annotation.page = page.named(pages()).name; });
    });
    members("arrow", [&](const Keyed& ends) {
        ends.expect(ends.value.is_array() && ends.value.size() == 2, "[tail, head]");
        annotation.kind = AnnotationKind::Arrow;
        annotation.spot = readSpot({ends.value[0], ends.key});
        annotation.head = readSpot({ends.value[1], ends.key});
    });
    members("label", [&](const Keyed& text) {
        text.expect(tree.contains("at"), R"(given with "at")");
        annotation.kind = AnnotationKind::Label;
        text >> annotation.text;
        members("at", [&](const Keyed& at) { annotation.spot = readSpot(at); });
        members("offset", [&](const Keyed& offset) { annotation.offset = offset.as<Vec>(); });
    });
    members("colour", annotation.hue)("withQuestion", annotation.withQuestion).finish();
    return annotation;
}

} // namespace

void writeAnnotations(JsonWriter& json, const Scene& scene) {
    if (!scene.annotations.empty())
        json.list("annotations", scene.annotations.size(),
                  [&](std::size_t i) { return annotationToJson(scene.annotations[i], scene.objects); });
}

void readAnnotations(const Keyed& list, Annotations& annotations) {
    annotations = {};
    list.forEach([&](const Keyed& keyed) {
        within("annotation", annotations.size(), [&] { addAnnotation(annotations, readAnnotation(keyed)); });
    });
}

void tieAnnotations(Scene& scene) {
    const ObjectList& objects = scene.objects;
    for (std::size_t i = 0; i < scene.annotations.size(); ++i) {
        Annotation annotation = scene.annotations[i];
        for (Spot* spot : {&annotation.spot, &annotation.head}) {
            if (!spot->tie)
                continue;
            const std::size_t k = spot->tie->object, row = spot->tie->row;
            if (k >= objects.size() || row >= objects[k].points.size())
                fail(
                    "Annotation {} is tied to point {} of object {}, and there is none. Points are counted from 0.",
                    i + 1, row, k + 1);
            *spot = Spot::on(objects, k, row);
        }
        scene.annotations.set(i, std::move(annotation));
    }
}

} // namespace batten
