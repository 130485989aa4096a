#include "app/kinds.h"
#include "io/json_writer.h"
#include "scene/quantities.h"

namespace batten {

void explainNudge(JsonWriter& json, const Scene& scene, const Study& study) {
    const auto value = [&](std::string_view name) { return measureNamed(name, scene, study).value_or(0); };
    if (measureNamed("nudge", scene, study))
        json.member(
            "perturbation",
            {{"input", value("nudge")}, {"output", value("movement")}, {"amplification", value("amplification")}});
}

void explain(const Options& options, const Scene& scene, const Study& study) {
    JsonWriter json = study.visit([&](const auto& own) { return explain(options, scene, study, own); });
    for (const Quantity& quantity : quantities())
        if (const std::optional<double> value =
                quantity.key.empty() ? std::nullopt : quantity.measure(scene, study))
            json.member(quantity.key, *value);
    json.member("objects", scene.objects.size());
    json.finish();
}

} // namespace batten
