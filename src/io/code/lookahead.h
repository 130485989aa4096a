#pragma once

#include "io/code/gatherer.h"
#include "io/code/tokens.h"

/// These functions tell what the next few tokens are the start of. None of these looks further than a fixed number
/// of them.
namespace batten::reading {

/// Prose is in brackets such as (see page 3) and (x, y), as against (0, 1) and (pi, h).
bool opensProse(Tokens at, Gatherer& variables);

/// A brace before words opens a block of statements.
bool opensBlock(const Tokens& at);

/// A label is a word that names the numbers after it, as in (Paris, 48.9, 2.4).
bool isLabel(const Tokens& at);

/// This goes from just after a name, past subscripts, sizes and a type, to the mark that assigns to it.
std::optional<Tokens> findAssignment(Tokens at, bool isAxis);

/// This goes past <float, 3>, if that is what comes next.
Tokens pastTemplateArguments(const Tokens& at);

/// A bare row is numbers with no brackets round them, as after the label in "x = 0, 1, 2".
bool startsBareRow(Tokens at);

} // namespace batten::reading
