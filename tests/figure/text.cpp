#include "figure/drawing/numbers.h"
#include "figure/drawing/typeface.h"
#include "support/data.h"

using namespace batten;

TEST_CASE("numbers are typeset for a class") {
    CHECK(rounded(98.4987) == "98.5");
    CHECK(rounded(-0.002) == "−0.002");
    CHECK(rounded(5623) == "5623");
    CHECK(rounded(3.7e5, 2) == "3.7\u00A0×\u00A010^{5}");
    CHECK(rounded(1e-7) == "10^{−7}");
    CHECK(withDecimals(-1e-9, 2) == "0.00");
    CHECK(toResolution(5400000.126, 0.01) == "5400000.13");
    CHECK(exactlyOrAbout(-7.0 / 6, 4) == "−7/6");
    CHECK(asTyped(2499322157, 3) == "2.5e9");
    CHECK(rounded(std::nan("")) == "∞");
}

TEST_CASE("the signs that a mathematician types have glyphs") {
    const Typeface typeface;
    for (std::string_view signs = "∓±∈∉∋ℝℕℤℚℂℓℒ℘∇∂∫∬∮∑∏√∞∀∃∅∩∪⊂⊆≈≠≡≤≥⩽≪∝∘⋅×⊗⊕⊥∥‖′″→↦⇒⇔⟨⟩⌊⌋⌈⌉⋯⋮∎ϵϕϑ𝒪𝐱𝔽";
         !signs.empty();) {
        const char32_t sign = takeCharacter(signs);
        CHECK_MESSAGE((typeface.has(sign) && !typeface.rasterise(sign, true, 20, 0).coverage.empty()), int(sign));
    }
    CHECK_FALSE(typeface.has(0x10FFFF));
    CHECK(typeface.rasterise(U'∈', false, 20, 0).coverage != typeface.rasterise(U'∇', false, 20, 0).coverage);
}

TEST_CASE("scripts stack, and anything else stays as typed") {
    const Typeface typeface;
    const TextLayout entry = layOut(typeface, "p_{0}^{3}", 20, false);
    REQUIRE(entry.runs.size() == 3);
    CHECK(entry.runs[1].offset.x == entry.runs[2].offset.x);
    CHECK(entry.runs[1].offset.y > 0);
    CHECK(entry.runs[2].offset.y < 0);
    CHECK(layOut(typeface, "a_b 100%s x^{", 20, false).runs.at(0).text == "a_b 100%s x^{");
}
