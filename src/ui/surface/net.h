#pragma once

namespace batten {

struct Ui;

/// This section makes a net, and changes its rows, columns and knots.
void netSection(Ui& ui);

// These are commands. One that cannot be done throws an Error that says why.

/// Replaces the active object's points by a flat net, of the size that the section shows.
void newFlatNet(Ui& ui);
void addNetRow(Ui& ui);
void addNetColumn(Ui& ui);
void removeNetRow(Ui& ui);
void removeNetColumn(Ui& ui);
void insertKnotInU(Ui& ui);
void insertKnotInV(Ui& ui);
void fillAsCoonsPatch(Ui& ui);

// These say when the commands apply: those of rows and columns, those of knots, and the fill.

bool hasGridNet(Ui& ui);
bool hasKnottedNet(Ui& ui);
bool hasNet(Ui& ui);

} // namespace batten
