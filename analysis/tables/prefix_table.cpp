#include "analysis/tables/prefix_table.hpp"

#include "analysis/findings/wording.hpp"
#include "analysis/tables/limits.hpp"
#include "analysis/tables/prefix_moves.hpp"
#include "analysis/tables/relation_cells.hpp"
#include "analysis/tables/state_numbers.hpp"

#include <algorithm>

namespace gls {
namespace {

class PrefixTableBuilder {
  public:
    PrefixTableBuilder(const Document& document, bool lookback, Cancellation cancellation)
        : document_(&document), lookback_(lookback), cancellation_(cancellation), contexts_(document.states()),
          moves_(document.states()), columns_(document.grammar().symbols().capacity()) {}

    Table build() {
        const PrefixStates& states = document_->states();
        const std::string title = lookback_ ? "lookback prefix precedence relations" : "prefix precedence relations";
        if (states.overLimit()) {
            return {"No " + title, {}, {}, {"the grammar is over the limit on prefix states"}};
        }
        Table table{(lookback_ ? "L" : "P") + title.substr(1), listColumns(), {}, {}};
        const StateNumbers numbers(states);
        const IndexedBy<StateId, std::string> labels = stateLabels(states);
        std::size_t cells = 0;
        for (const StateId state : numbers.inOrder()) {
            cancellation_.throwIfRequested();
            table.rows.push_back({std::to_string(numbers.of(state)) + ": " + labels[state], cellsOf(state)});
            cells += table.rows.back().cells.size();
            if (cells > limits::relationCells) {
                return {"No " + title,
                        {},
                        {},
                        {"the table is over the limit of " + counted(limits::relationCells, "cell")}};
            }
        }
        table.legend.emplace_back("⋖: push the symbol's state. ≐: replace the top state. ⋗: reduce.");
        if (lookback_) {
            table.legend.emplace_back("Where a cell has several entries, the state under the top chooses.");
        }
        return table;
    }

  private:
    std::vector<std::string> listColumns() {
        const Grammar& grammar = document_->grammar();
        symbols_ = grammar.terminals();
        std::erase(symbols_, endOfInput);
        for (const SymbolId nonterminal : grammar.nonterminals()) {
            if (document_->sets().reachable(nonterminal)) {
                symbols_.push_back(nonterminal);
            }
        }
        symbols_.push_back(endOfInput);
        std::vector<std::string> names;
        for (const SymbolId symbol : symbols_) {
            columns_[symbol] = static_cast<std::uint32_t>(names.size());
            names.push_back(grammar.name(symbol));
        }
        return names;
    }

    std::vector<Table::Cell> cellsOf(StateId state) {
        const Grammar& grammar = document_->grammar();
        const RelationRow row = relationsOf(document_->states(), state);
        std::vector<Table::Cell> cells = relationCells(row, [&](SymbolId symbol) { return columns_[symbol]; });
        const std::vector<ProductionId> endings = grammar.inTextOrder(document_->states()[state].endings);
        if (endings.size() > 1) {
            nameReductions(endings, row, cells);
        }
        if (lookback_ &&
            std::any_of(cells.begin(), cells.end(), [](const Table::Cell& cell) { return cell.conflict; })) {
            const SymbolSet unsettled = lookbackConflicts(state);
            for (Table::Cell& cell : cells) {
                cell.conflict = unsettled.contains(symbols_[cell.column]);
            }
        }
        return cells;
    }

    /// Writes `⋗ A` for each of several productions that end in one state.
    void nameReductions(const std::vector<ProductionId>& endings, const RelationRow& row,
                        std::vector<Table::Cell>& cells) const {
        for (Table::Cell& cell : cells) {
            if (row.greater.contains(symbols_[cell.column])) {
                cell.entries.pop_back();
            }
        }
        for (const ProductionId ending : endings) {
            const SymbolId left = document_->grammar().production(ending).left;
            document_->sets().follow(left).forEach([&](SymbolId symbol) {
                Table::Cell& cell = *std::partition_point(cells.begin(), cells.end(), [&](const Table::Cell& other) {
                    return other.column < columns_[symbol];
                });
                if (cell.entries.size() < limits::cellEntries) {
                    cell.entries.push_back("⋗ " + document_->grammar().name(left));
                } else {
                    cell.entries.back() = "…";
                }
                cell.conflict = cell.entries.size() > 1;
            });
        }
    }

    SymbolSet lookbackConflicts(StateId state) {
        const std::vector<PrefixMove> moves = moves_.of(state);
        SymbolSet conflicts;
        for (auto first = moves.begin(); first != moves.end(); ++first) {
            cancellation_.throwIfRequested();
            const bool reduces = first->relation == PrefixMove::Relation::Greater;
            // Reductions come last, so if the first of a pair is one, both are.
            for (auto second = first + 1; second != moves.end() && !conflicts.includes(*first->on); ++second) {
                if ((!reduces && first->relation == second->relation) || !first->on->meets(*second->on)) {
                    continue;
                }
                if (reduces ? contexts_.contextsMeet(first->left, second->left)
                            : contexts_.predecessorsMeet(first->left, second->left)) {
                    conflicts.insert(first->on->intersection(*second->on));
                }
            }
        }
        return conflicts;
    }

    const Document* document_;
    bool lookback_;
    Cancellation cancellation_;
    Contexts contexts_;
    PrefixMoves moves_;
    std::vector<SymbolId> symbols_;
    IndexedBy<SymbolId, std::uint32_t> columns_;
};

} // namespace

Table prefixTable(const Document& document, Cancellation cancellation) {
    return PrefixTableBuilder(document, false, cancellation).build();
}

Table lookbackTable(const Document& document, Cancellation cancellation) {
    return PrefixTableBuilder(document, true, cancellation).build();
}

} // namespace gls
