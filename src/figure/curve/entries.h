#pragma once

#include "curves/methods/de_boor.h"
#include "figure/curve/names.h"

#include <fmt/format.h>

namespace batten {

/// Entries are a tableau as it is shown. The canvas and the inspector both name, colour and light it through this.
struct Entries {
    /// The canvas draws no more columns than this.
    static constexpr int deepestDrawn = 40;

    Tableau tableau;
    /// This is the last column that is revealed.
    int revealed;
    /// This tells whether the scheme blends the data of a graph, as Neville's table does.
    bool blendsValues;

    Entries(const CurveSubject& subject, double t)
        : tableau(tableauAt(subject.fit(), t)),
          revealed(std::clamp(subject.object.properties.columns.value_or(tableau.depth()), 0, tableau.depth())),
          blendsValues(isOn(Scheme::Base::Data) && subject.isGraph()), subject_(subject) {}

    /// Gives the colour that a column has everywhere. The last has the curve's.
    Color color(int column) const {
        if (column == 0)
            return subject_.style.theme.ink;
        return column == tableau.depth() ? subject_.curveColor()
                                         : subject_.style.theme.series(std::size_t(column - 1));
    }

    /// Gives the name of entry i of a column, as markup.
    std::string name(int column, std::size_t i) const {
        if (tableau.holdsDifferences())
            return differenceName(std::size_t(column), i);
        if (isOn(Scheme::Base::Controls) && subject_.scene.shows(overlay::blossoms))
            return blossomLabel(subject_.spline()->knots, blossomArguments(tableau, column, i));
        const Nodes& nodes = subject_.fit().nodes;
        long number = tableau.first + long(i);
        if (isOn(Scheme::Base::Controls)) // de Boor's entries are numbered after their second parent
            number = long(subject_.spline()->knots.pointAt(number + column));
        else if (isOn(Scheme::Base::Data) && nodes.closed)
            number = (number + long(nodes.size())) % long(nodes.size());
        const char letter = isOn(Scheme::Base::Data) ? 'p' : isOn(Scheme::Base::Polygon) ? 'b' : 'd';
        const std::string base = fmt::format("{}_{{{}{}}}", letter, number < 0 ? "−" : "", std::abs(number));
        return column == 0 ? base : fmt::format("{}^{{{}}}", base, column);
    }

    /// Gives what pointing at an entry means. The first column is made of things that are on the canvas in their
    /// own right.
    Focus focus(int column, std::size_t i) const {
        const long count = long(subject_.fit().nodes.size()), number = tableau.first + long(i);
        if (column > 0)
            return {Focus::Kind::Entry, i, column};
        if (tableau.holdsDifferences())
            return subject_.nodeFocus(nodeOf(i));
        if (isOn(Scheme::Base::Controls))
            return subject_.splineFocus(number);
        if (isOn(Scheme::Base::Polygon))
            return subject_.controlFocus(std::size_t(number));
        if (!subject_.fit().nodes.closed && (number < 0 || number >= count))
            return {};
        return subject_.nodeFocus(std::size_t((number + count) % count));
    }

    /// Gives the entry that is being pointed at, as column and place.
    std::optional<std::pair<int, std::size_t>> pointedAt() const {
        const Focus& at = subject_.focus;
        if (at.kind == Focus::Kind::Cursor && revealed == tableau.depth() && revealed > 0)
            return {{revealed, 0}};
        if (at.kind != Focus::Kind::Entry || at.column > revealed ||
            at.index >= tableau.columns[std::size_t(at.column)].size())
            return std::nullopt;
        return {{at.column, at.index}};
    }

    /// Gives the entry that the question is about, if the tableau has it.
    std::optional<std::pair<int, std::size_t>> askedFor() const {
        const std::optional<Question>& question = subject_.scene.question;
        if (!question || !question->holds.has(Held::Entry) || question->column + question->place > tableau.depth())
            return std::nullopt;
        return {{question->column, std::size_t(question->place)}};
    }

    /// Gives the node that a row of Newton's table stands for.
    std::size_t nodeOf(std::size_t i) const { return subject_.fit().method->has(DoubledNodes) ? i / 2 : i; }

    /// Says whether an entry is the one pointed at, or a parent of it.
    bool isLit(int column, std::size_t i) const {
        if (const auto at = pointedAt())
            return (column == at->first && i == at->second) ||
                   (column + 1 == at->first && (i == at->second || i == at->second + 1));
        return column == 0 && subject_.focus.kind != Focus::Kind::None && subject_.focus == focus(0, i);
    }

private:
    std::string differenceName(std::size_t column, std::size_t i) const {
        // Doubled nodes cannot be told from the two ends, so more of them are spelt out.
        const bool whole = column < (subject_.fit().method->has(DoubledNodes) ? 6 : 3);
        const char variable = subject_.variable();
        std::string name;
        for (std::size_t k = 0; k <= column; k += whole ? 1 : column)
            name += fmt::format("{}{}_{{{}}}", k == 0 ? "[" : whole ? " " : " … ", variable, nodeOf(i + k));
        return name + "]";
    }

    bool isOn(Scheme::Base base) const { return tableau.scheme->base == base; }
    const CurveSubject& subject_;
};

} // namespace batten
