#pragma once

#include "figure/tex/tree.h"

#include <span>

namespace batten::tex {

/// A sign is a command that stands for one character.
struct Sign {
    /// This is as it is typed, with any backslash.
    std::string_view name;
    char32_t character;
    Class spacing = Class::Ordinary;
};

std::span<const Sign> signs();

/// Says whether a sign can grow to the height of what it encloses.
bool isDelimiter(char32_t character);
/// Says whether a sign is set in italics.
bool isSlanted(const Node& sign);
/// Gives a sign's character, which for a blackboard or script letter is the one that Unicode has for it.
char32_t characterOf(const Node& sign);
/// Gives the classes of a row's parts. A binary sign with nothing to join, as in −x, becomes ordinary.
std::vector<Class> classesOf(const Node& row);
/// Gives TeX's space between two classes, in eighteenths of an em. It is negative if scripts do without it.
int spaceBetween(Class left, Class right);

} // namespace batten::tex
