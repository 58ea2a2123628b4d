#include "analysis/lr/printed_table.hpp"

#include "analysis/lr/lr_analysis.hpp"
#include "analysis/plain/conflict_report.hpp"
#include "analysis/plain/phrase.hpp"

namespace gls::lr {

namespace {

/// The parser's choice first, then what it is in conflict with.
Table::Cell actionCell(const LrParseTable& parser, LrStateId state, PlainSymbolId terminal) {
    const auto reduction = [](PlainProductionId production) { return "r" + std::to_string(indexOf(production) + 1); };
    const LrAction action = parser.action(state, terminal);
    Table::Cell cell;
    if (action.kind == LrAction::Kind::Reduce) {
        cell.entries.push_back(reduction(action.production));
    } else {
        cell.entries.push_back(
            action.kind == LrAction::Kind::Accept ? "acc" : "s" + std::to_string(parser.number(action.target)));
    }
    const Contests& contests = parser.analysis().contests();
    if (const Contest* contest = contests.find(state, terminal)) {
        cell.conflict = contest->conflicts.total() > 0;
        for (const Claim& claim : contests.claims(*contest)) {
            if ((claim.againstShift || claim.againstReduction) && reduction(claim.production) != cell.entries.front()) {
                cell.entries.push_back(reduction(claim.production));
            }
        }
    }
    return cell;
}

} // namespace

Table printedTable(const Document& document, LrMethod method, Cancellation cancellation) {
    const PlainGrammar grammar(document);
    if (grammar.starts().empty()) {
        return {.legend = {noSentenceVerdict().reason}};
    }
    const LrParseTable parser(grammar, method, cancellation);
    checkPrintedEntries(parser.entryCount());

    Table table;
    IndexedBy<PlainSymbolId, std::uint32_t> columns(grammar.symbolCount());
    const auto addColumn = [&](std::uint32_t symbol) {
        columns[idAt<PlainSymbolId>(symbol)] = static_cast<std::uint32_t>(table.columns.size());
        table.columns.push_back(grammar.name(idAt<PlainSymbolId>(symbol)));
    };
    // As in the textbooks, `$end` is the last of the terminals.
    for (std::uint32_t terminal = 1; terminal <= grammar.terminalCount(); ++terminal) {
        addColumn(terminal % grammar.terminalCount());
    }
    for (std::uint32_t symbol = grammar.terminalCount(); symbol < grammar.symbolCount(); ++symbol) {
        if (grammar.symbol(idAt<PlainSymbolId>(symbol)).kind != PlainSymbol::Kind::TokenSet) {
            addColumn(symbol);
        }
    }
    for (const LrStateId state : parser.analysis().states()) {
        cancellation.throwIfRequested();
        Table::Row& row = table.rows.emplace_back(Table::Row{std::to_string(parser.number(state)), {}});
        std::vector<PlainSymbolId> terminals = parser.expected(state);
        if (!terminals.empty() && terminals.front() == plainEnd) {
            terminals.erase(terminals.begin());
            terminals.push_back(plainEnd);
        }
        for (const PlainSymbolId terminal : terminals) {
            row.cells.push_back(actionCell(parser, state, terminal));
            row.cells.back().column = columns[terminal];
        }
        for (const PlainSymbolId nonterminal : parser.analysis().machine().automaton.nonterminals(state)) {
            row.cells.push_back(
                {columns[nonterminal], {std::to_string(parser.number(parser.goTo(state, nonterminal)))}});
        }
    }

    table.legend.emplace_back(
        "sN shifts and goes to state N, rN reduces by production N, acc accepts, and N alone is a "
        "goto. An empty row is the state after $end.");
    for (std::size_t start = 0; start < grammar.starts().size() && grammar.starts().size() > 1; ++start) {
        table.legend.push_back("State " + std::to_string(start) + " begins " + grammar.name(grammar.starts()[start]) +
                               ".");
    }
    for (std::uint32_t index = 0; index < grammar.productionCount(); ++index) {
        table.legend.push_back("r" + std::to_string(index + 1) + ": " +
                               spellProduction(grammar, idAt<PlainProductionId>(index)));
    }
    explainHelpers(document, grammar, table.legend);
    return table;
}

} // namespace gls::lr
