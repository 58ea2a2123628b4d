#pragma once

#include <cstddef>

namespace gls::limits {

inline constexpr std::size_t relationCells = 3'000'000;
/// Reductions listed, and moves and states compared, to find the conflicts among those cells.
inline constexpr std::size_t relationSteps = 30'000'000;
/// Reductions that one cell of the prefix relations, or one state of a drawn flowchart, names.
inline constexpr std::size_t cellEntries = 8;
/// A table with more cells than this, blank ones included, is listed row by row.
inline constexpr std::size_t gridCells = 250'000;
/// So is one, as text, whose lines would be longer than this.
inline constexpr std::size_t gridWidth = 400;
inline constexpr std::size_t flowchartEdges = 20'000;

} // namespace gls::limits
