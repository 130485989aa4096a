#include "io/pictures/tex_text.h"

#include "curves/support/characters.h"

#include <fmt/format.h>

#include <array>

namespace batten {
namespace {

using Sign = std::pair<char32_t, std::string_view>;

std::optional<std::string> accented(char32_t character) {
    struct Accent {
        char command;
        std::u32string_view letters;
        std::string_view bases;
    };
    // clang-format off
    constexpr auto accents = std::to_array<Accent>({
        {'`', U"ÀÈÌÒÙàèìòù", "AEIOUaeiou"},
        {'\'', U"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź", "AEIOUYaeiouyCcLlNnRrSsZz"},
        {'^', U"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ", "AEIOUaeiouCcGgHhJjSsWwYy"},
        {'~', U"ÃÑÕãñõĨĩŨũ", "ANOanoIiUu"},
        {'"', U"ÄËÏÖÜäëïöüÿŸ", "AEIOUaeiouyY"},
        {'r', U"ÅåŮů", "AaUu"},
        {'c', U"ÇçĢģĶķĻļŅņŖŗŞşŢţ", "CcGgKkLlNnRrSsTt"},
        {'=', U"ĀāĒēĪīŌōŪū", "AaEeIiOoUu"},
        {'u', U"ĂăĔĕĞğĬĭŎŏŬŭ", "AaEeGgIiOoUu"},
        {'.', U"ĊċĖėĠġİŻż", "CcEeGgIZz"},
        {'v', U"ČčĎďĚěĽľŇňŘřŠšŤťŽž", "CcDdEeLlNnRrSsTtZz"},
        {'H', U"ŐőŰű", "OoUu"},
    });
    // clang-format on
    for (const auto& [command, letters, bases] : accents)
        if (const std::size_t at = letters.find(character); at != std::u32string_view::npos)
            return fmt::format("\\{}{{{}}}", command, bases[at] == 'i' ? "\\i" : std::string(1, bases[at]));
    return std::nullopt;
}

std::optional<std::string> commandFor(char32_t character) {
    // clang-format off
    constexpr auto inText = std::to_array<Sign>({
        {U'#', "\\#"}, {U'$', "\\char36"}, {U'%', "\\%"}, {U'&', "\\&"}, {U'_', "\\_"}, {U'^', "\\^{}"},
        {U'"', "''"}, {U'`', "\\`{}"}, {U'-', "-"}, {U'\'', "'"}, {U'\u00A0', "~"}, {U'…', "\\dots"},
        {U'–', "--"}, {U'—', "---"}, {U'‘', "`"}, {U'’', "'"}, {U'“', "``"}, {U'”', "''"}, {U'ß', "\\ss"},
        {U'æ', "\\ae"}, {U'Æ', "\\AE"}, {U'œ', "\\oe"}, {U'Œ', "\\OE"}, {U'ø', "\\o"}, {U'Ø', "\\O"},
        {U'ł', "\\l"}, {U'Ł', "\\L"},
    });
    constexpr auto inMathematics = std::to_array<Sign>({
        {U'α', "\\alpha"}, {U'β', "\\beta"}, {U'γ', "\\gamma"}, {U'δ', "\\delta"}, {U'ε', "\\varepsilon"},
        {U'ζ', "\\zeta"}, {U'η', "\\eta"}, {U'θ', "\\theta"}, {U'ι', "\\iota"}, {U'κ', "\\kappa"},
        {U'λ', "\\lambda"}, {U'μ', "\\mu"}, {U'ν', "\\nu"}, {U'ξ', "\\xi"}, {U'π', "\\pi"}, {U'ρ', "\\rho"},
        {U'σ', "\\sigma"}, {U'τ', "\\tau"}, {U'υ', "\\upsilon"}, {U'φ', "\\varphi"}, {U'χ', "\\chi"},
        {U'ψ', "\\psi"}, {U'ω', "\\omega"}, {U'Γ', "\\Gamma"}, {U'Δ', "\\Delta"}, {U'Θ', "\\Theta"},
        {U'Λ', "\\Lambda"}, {U'Ξ', "\\Xi"}, {U'Π', "\\Pi"}, {U'Σ', "\\Sigma"}, {U'Φ', "\\Phi"}, {U'Ψ', "\\Psi"},
        {U'Ω', "\\Omega"}, {U'×', "\\times"}, {U'·', "\\cdot"}, {U'÷', "\\div"}, {U'±', "\\pm"}, {U'∓', "\\mp"},
        {U'≤', "\\le"}, {U'≥', "\\ge"}, {U'≠', "\\ne"}, {U'≈', "\\approx"}, {U'∞', "\\infty"}, {U'∈', "\\in"},
        {U'∇', "\\nabla"}, {U'∂', "\\partial"}, {U'→', "\\to"}, {U'←', "\\leftarrow"}, {U'‖', "\\|"},
        {U'∑', "\\sum"}, {U'∏', "\\prod"}, {U'∫', "\\int"}, {U'√', "\\surd"}, {U'ℝ', "\\mathbb{R}"},
        {U'\\', "\\backslash"}, {U'{', "\\{"}, {U'}', "\\}"}, {U'~', "\\sim"}, {U'−', "-"}, {U'<', "<"},
        {U'>', ">"}, {U'|', "|"}, {U'′', "'"}, {U'″', "''"}, {U'°', "^\\circ"}, {U'¹', "^1"}, {U'²', "^2"},
        {U'³', "^3"},
    });
    // clang-format on
    // The braces end a command, and keep TeX from joining two signs into a ligature.
    for (const auto& [own, theirs] : inText)
        if (own == character)
            return fmt::format("{}{{}}", theirs);
    for (const auto& [own, theirs] : inMathematics)
        if (own == character)
            return fmt::format("${{{}}}$", theirs);
    if (character >= ' ' && character <= '~')
        return std::string(1, char(character));
    return character < ' ' ? " " : accented(character);
}

} // namespace

std::optional<std::string> texText(std::string_view text) {
    std::string tex;
    while (!text.empty()) {
        const std::optional<std::string> command = commandFor(takeCharacter(text));
        if (!command)
            return std::nullopt;
        // TeX drops a space at either end of a node, and a second in a row.
        tex += *command == " " && (tex.empty() || tex.back() == ' ' || text.empty()) ? "\\ " : *command;
    }
    return tex;
}

} // namespace batten
