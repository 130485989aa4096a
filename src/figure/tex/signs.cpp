#include "figure/tex/signs.h"

#include <array>

namespace batten::tex {

std::span<const Sign> signs() {
    using enum Class;
    // A character that is typed as itself means the first sign that has it.
    // clang-format off
    static constexpr auto all = std::to_array<Sign>({
        {"\\alpha", U'α'}, {"\\beta", U'β'}, {"\\gamma", U'γ'}, {"\\delta", U'δ'}, {"\\epsilon", U'ϵ'},
        {"\\varepsilon", U'ε'}, {"\\zeta", U'ζ'}, {"\\eta", U'η'}, {"\\theta", U'θ'}, {"\\vartheta", U'ϑ'},
        {"\\iota", U'ι'}, {"\\kappa", U'κ'}, {"\\lambda", U'λ'}, {"\\mu", U'μ'}, {"\\nu", U'ν'}, {"\\xi", U'ξ'},
        {"\\pi", U'π'}, {"\\varpi", U'ϖ'}, {"\\rho", U'ρ'}, {"\\varrho", U'ϱ'}, {"\\sigma", U'σ'},
        {"\\varsigma", U'ς'}, {"\\tau", U'τ'}, {"\\upsilon", U'υ'}, {"\\phi", U'ϕ'}, {"\\varphi", U'φ'},
        {"\\chi", U'χ'}, {"\\psi", U'ψ'}, {"\\omega", U'ω'}, {"\\Gamma", U'Γ'}, {"\\Delta", U'Δ'},
        {"\\Theta", U'Θ'}, {"\\Lambda", U'Λ'}, {"\\Xi", U'Ξ'}, {"\\Pi", U'Π'}, {"\\Sigma", U'Σ'},
        {"\\Upsilon", U'Υ'}, {"\\Phi", U'Φ'}, {"\\Psi", U'Ψ'}, {"\\Omega", U'Ω'}, {"\\infty", U'∞'},
        {"\\partial", U'∂'}, {"\\nabla", U'∇'}, {"\\ell", U'ℓ'}, {"\\hbar", U'ℏ'}, {"\\Re", U'ℜ'}, {"\\Im", U'ℑ'},
        {"\\aleph", U'ℵ'}, {"\\forall", U'∀'}, {"\\exists", U'∃'}, {"\\neg", U'¬'}, {"\\emptyset", U'∅'},
        {"\\varnothing", U'∅'}, {"\\angle", U'∠'}, {"\\triangle", U'△'}, {"\\square", U'□'}, {"\\top", U'⊤'},
        {"\\bot", U'⊥'}, {"\\prime", U'′'}, {"\\vdots", U'⋮'}, {".", U'.'}, {"/", U'/'}, {"|", U'|'},
        {"\\vert", U'|'}, {"\\|", U'‖'}, {"\\Vert", U'‖'}, {"\\backslash", U'\\'}, {"\\%", U'%'}, {"\\#", U'#'},
        {"\\&", U'&'}, {"\\_", U'_'}, {"\\$", U'$'},
        {"\\ldots", U'…', Inner}, {"\\dots", U'…', Inner}, {"\\cdots", U'⋯', Inner}, {"\\ddots", U'⋱', Inner},
        {"\\sum", U'∑', Operator}, {"\\prod", U'∏', Operator}, {"\\bigcup", U'⋃', Operator},
        {"\\bigcap", U'⋂', Operator}, {"\\int", U'∫', Operator}, {"\\iint", U'∬', Operator},
        {"\\iiint", U'∭', Operator}, {"\\oint", U'∮', Operator},
        {"+", U'+', Binary}, {"-", U'−', Binary}, {"*", U'∗', Binary}, {"\\ast", U'∗', Binary},
        {"\\pm", U'±', Binary}, {"\\mp", U'∓', Binary}, {"\\times", U'×', Binary}, {"\\cdot", U'·', Binary},
        {"\\div", U'÷', Binary}, {"\\circ", U'∘', Binary}, {"\\bullet", U'∙', Binary}, {"\\star", U'⋆', Binary},
        {"\\oplus", U'⊕', Binary}, {"\\otimes", U'⊗', Binary}, {"\\cup", U'∪', Binary}, {"\\cap", U'∩', Binary},
        {"\\setminus", U'∖', Binary}, {"\\wedge", U'∧', Binary}, {"\\land", U'∧', Binary}, {"\\vee", U'∨', Binary},
        {"\\lor", U'∨', Binary},
        {"=", U'=', Relation}, {"<", U'<', Relation}, {">", U'>', Relation}, {":", U':', Relation},
        {"\\le", U'≤', Relation}, {"\\leq", U'≤', Relation}, {"\\ge", U'≥', Relation}, {"\\geq", U'≥', Relation},
        {"\\leqslant", U'⩽', Relation}, {"\\geqslant", U'⩾', Relation}, {"\\ne", U'≠', Relation},
        {"\\neq", U'≠', Relation}, {"\\approx", U'≈', Relation}, {"\\equiv", U'≡', Relation},
        {"\\sim", U'∼', Relation}, {"\\simeq", U'≃', Relation}, {"\\cong", U'≅', Relation},
        {"\\doteq", U'≐', Relation}, {"\\propto", U'∝', Relation}, {"\\ll", U'≪', Relation},
        {"\\gg", U'≫', Relation}, {"\\lesssim", U'≲', Relation}, {"\\gtrsim", U'≳', Relation},
        {"\\in", U'∈', Relation}, {"\\notin", U'∉', Relation}, {"\\ni", U'∋', Relation},
        {"\\subset", U'⊂', Relation}, {"\\subseteq", U'⊆', Relation}, {"\\supset", U'⊃', Relation},
        {"\\supseteq", U'⊇', Relation}, {"\\perp", U'⊥', Relation}, {"\\parallel", U'∥', Relation},
        {"\\mid", U'|', Relation}, {"\\to", U'→', Relation}, {"\\rightarrow", U'→', Relation},
        {"\\leftarrow", U'←', Relation}, {"\\gets", U'←', Relation}, {"\\leftrightarrow", U'↔', Relation},
        {"\\mapsto", U'↦', Relation}, {"\\uparrow", U'↑', Relation}, {"\\downarrow", U'↓', Relation},
        {"\\nearrow", U'↗', Relation}, {"\\searrow", U'↘', Relation}, {"\\Rightarrow", U'⇒', Relation},
        {"\\Leftarrow", U'⇐', Relation}, {"\\Leftrightarrow", U'⇔', Relation}, {"\\longrightarrow", U'⟶', Relation},
        {"\\longleftarrow", U'⟵', Relation}, {"\\longmapsto", U'⟼', Relation}, {"\\Longrightarrow", U'⟹', Relation},
        {"\\implies", U'⟹', Relation}, {"\\Longleftrightarrow", U'⟺', Relation}, {"\\iff", U'⟺', Relation},
        {"(", U'(', Open}, {"[", U'[', Open}, {"\\{", U'{', Open}, {"\\lbrace", U'{', Open},
        {"\\langle", U'⟨', Open}, {"\\lfloor", U'⌊', Open}, {"\\lceil", U'⌈', Open}, {"\\lvert", U'|', Open},
        {"\\lVert", U'‖', Open},
        {")", U')', Close}, {"]", U']', Close}, {"\\}", U'}', Close}, {"\\rbrace", U'}', Close},
        {"\\rangle", U'⟩', Close}, {"\\rfloor", U'⌋', Close}, {"\\rceil", U'⌉', Close}, {"\\rvert", U'|', Close},
        {"\\rVert", U'‖', Close}, {"!", U'!', Close}, {"?", U'?', Close},
        {",", U',', Punctuation}, {";", U';', Punctuation}, {"\\colon", U':', Punctuation},
    });
    // clang-format on
    return all;
}

bool isDelimiter(char32_t character) {
    return std::u32string_view(U"()[]{}|‖⟨⟩⌊⌋⌈⌉").find(character) != std::u32string_view::npos;
}

bool isSlanted(const Node& sign) {
    const char32_t c = sign.sign;
    const bool isLetter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= U'α' && c <= U'ϵ');
    return isLetter && (sign.face == Face::Usual || sign.face == Face::BoldSlanted);
}

char32_t characterOf(const Node& sign) {
    if (sign.sign < 'A' || sign.sign > 'Z' || (sign.face != Face::Blackboard && sign.face != Face::Script))
        return sign.sign;
    // The commonest letters were in Unicode before the whole alphabets, which have gaps for them.
    const bool isScript = sign.face == Face::Script;
    const std::u32string_view early = isScript ? U"BEFHILMR" : U"CHNPQRZ",
                              theirs = isScript ? U"ℬℰℱℋℐℒℳℛ" : U"ℂℍℕℙℚℝℤ";
    const std::size_t at = early.find(sign.sign);
    return at != std::u32string_view::npos ? theirs[at] : char32_t((isScript ? U'𝒜' : U'𝔸') + sign.sign - U'A');
}

std::vector<Class> classesOf(const Node& row) {
    std::vector<Class> classes(row.parts.size(), Class::Ordinary);
    Class* last = nullptr;
    for (std::size_t i = 0; i < classes.size(); ++i) {
        if (row.parts[i].kind == Node::Kind::Space)
            continue;
        Class& own = classes[i] = row.parts[i].spacing;
        const bool followsOperand =
            last && (*last == Class::Ordinary || *last == Class::Close || *last == Class::Inner);
        if (own == Class::Binary && !followsOperand)
            own = Class::Ordinary;
        if (last && *last == Class::Binary &&
            (own == Class::Relation || own == Class::Close || own == Class::Punctuation))
            *last = Class::Ordinary;
        last = &own;
    }
    if (last && *last == Class::Binary)
        *last = Class::Ordinary;
    return classes;
}

int spaceBetween(Class left, Class right) {
    if (left == Class::Open)
        return 0;
    if (left == Class::Punctuation)
        return -3;
    if (right == Class::Punctuation || right == Class::Close)
        return 0;
    if (left == Class::Relation || right == Class::Relation)
        return left == right ? 0 : -5;
    if (left == Class::Binary || right == Class::Binary)
        return -4;
    if (right == Class::Operator || (left == Class::Operator && right == Class::Ordinary))
        return 3;
    return left == Class::Inner || right == Class::Inner ? -3 : 0;
}

} // namespace batten::tex
