#include "scene/lesson/condition.h"

#include "curves/support/number.h"
#include "scene/quantities.h"

#include <sstream>

namespace batten {
namespace {

template <class Table>
void checkName(const Table& table, const std::string& word, std::string_view others = "") {
    if (!entryNamed(table, word))
        fail("There is no \"{:.40}\". It takes {}{}.", word, others, listOfNames(table));
}

} // namespace

Condition::Condition(std::string text) : text_(std::move(text)) {
    std::istringstream words(text_);
    for (std::string joint = "and"; !joint.empty(); joint.clear(), words >> joint) {
        if (joint == "or")
            alternatives_.emplace_back();
        else if (joint != "and")
            fail(R"(Comparisons are joined by "and" or "or", not "{:.40}".)", joint);
        Comparison& comparison = alternatives_.back().emplace_back();
        if (!(words >> comparison.name >> comparison.relation >> comparison.word))
            fail("A comparison is three words with spaces between, such as \"points > 4\".");
        comparison.check();
    }
}

void Condition::Comparison::check() {
    const bool ofWords = name == "changed" || name == "method" || name == "ends";
    const bool orders = relation == "<" || relation == "<=" || relation == ">" || relation == ">=";
    if (relation != "=" && relation != "!=" && (ofWords || !orders))
        fail(R"("{:.40}" cannot be compared by "{:.40}".)", name, relation);
    if (name == "changed") {
        checkName(changeNames, word);
    } else if (name == "method") {
        checkName(methods(), word);
    } else if (name == "ends") {
        if (word != "none")
            checkName(endsNames, word, "none, ");
    } else {
        checkName(quantities(), name, "changed, method, ends, ");
        const std::optional<double> value = numberOf(word);
        if (!value)
            fail(R"("{}" is compared with "{:.40}", which is not a number.)", name, word);
        number = *value;
    }
}

bool Condition::Comparison::holds(const Scene& scene, const Study& study, Changes changes) const {
    const bool equal = relation == "=";
    if (name == "changed")
        return changes.has(entryNamed(changeNames, word)->value) == equal;
    if (name == "method")
        return (scene.active().settings.method == word) == equal;
    if (name == "ends") {
        const std::optional<Ends> ends = usableSettings(scene.active().settings).ends;
        return ((ends ? entryFor(endsNames, *ends).name : "none") == word) == equal;
    }
    const std::optional<double> value = entryNamed(quantities(), name)->of(scene, study);
    if (!value)
        return false;
    if (*value == number)
        return relation != "!=" && relation.ends_with('=');
    return relation == "!=" || relation.starts_with(*value < number ? '<' : '>');
}

bool Condition::holds(const Scene& scene, const Study& study, Changes changes) const {
    const auto one = [&](const Comparison& comparison) { return comparison.holds(scene, study, changes); };
    return std::any_of(alternatives_.begin(), alternatives_.end(), [&](const std::vector<Comparison>& all) {
        return std::all_of(all.begin(), all.end(), one);
    });
}

} // namespace batten
