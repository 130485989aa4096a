#include "figure/curve/graph_terms.h"

#include <cctype>

namespace batten {

std::string inGraphTerms(std::string_view words) {
    const auto isInWord = [&](std::size_t k) {
        return k < words.size() && (std::isalpha(static_cast<unsigned char>(words[k])) != 0 || words[k] == '\'');
    };
    const bool namesEntries = words.find("p_{i}^") != std::string_view::npos; // which the tableau calls p too
    std::string reworded(words);
    for (std::size_t k = 0; k < words.size(); ++k) {
        const std::string_view rest = words.substr(k);
        if (isInWord(k - 1) || isInWord(k + 1))
            continue;
        if (rest[0] == 't')
            reworded[k] = 'x';
        else if (rest.starts_with("x(") || rest.starts_with("x′") || rest.starts_with("x″") ||
                 (k == 0 && rest.starts_with("x =")) || (!namesEntries && rest.starts_with("p_{")))
            reworded[k] = 'y';
    }
    return reworded;
}

bool showsGraph(const Study& study) {
    return study.fit() && study.hasShape() && isGraph(*study.fit(), study.fit()->curve.start());
}

std::string wordsFor(const Study& study, std::string_view words) {
    return showsGraph(study) ? inGraphTerms(words) : std::string(words);
}

} // namespace batten
