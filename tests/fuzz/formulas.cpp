// Any bytes are a formula whose reading means the same, or are refused at a place inside them.

#include "curves/support/formula.h"
#include "curves/support/limits.h"
#include "curves/support/number.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace batten;
    const std::string text(data, data + size);
    const std::optional<double> number = numberOf(text);
    if (number && (!std::isfinite(*number) || requireNumber(text) != *number))
        std::abort();
    try {
        requireNumbers(text, true);
    } catch (const Error& refusal) {
        if (*refusal.what() == '\0')
            std::abort();
    }
    std::optional<Formula> formula;
    try {
        formula = Formula::typed(text);
    } catch (const FormulaError& slip) {
        // Whatever is written out must be good to muParser.
        if (slip.place.first > slip.place.last || slip.place.last > size ||
            std::string_view(slip.what()).starts_with("The formula cannot be read"))
            std::abort();
        return 0;
    }
    formula->at(0);
    if (formula->reading().size() > limits::formulaDepth)
        return 0;
    const Vec value = formula->plainlyAt(0.7), again = Formula(formula->reading()).plainlyAt(0.7);
    if (isFinite(value) && value != again)
        std::abort();
    return 0;
}
