#include "analysis/ll/ll_parse_table.hpp"

#include "analysis/plain/limits.hpp"
#include "analysis/plain/plain_sets.hpp"

#include <algorithm>

namespace gls {

LlParseTable::LlParseTable(const PlainGrammar& grammar, Cancellation cancellation) {
    const ShortestYields yields(grammar);
    TokenSets tokens(grammar.terminalCount());
    const PlainSets sets(grammar, yields, tokens, cancellation);
    for (std::uint32_t index = 0; index < grammar.symbolCount(); ++index) {
        cancellation.throwIfRequested();
        const auto left = idAt<PlainSymbolId>(index);
        for (const PlainProductionId production : grammar.productionsOf(left)) {
            const std::span<const PlainSymbolId> right = grammar.right(production);
            const bool vanishes = std::all_of(right.begin(), right.end(), [&](PlainSymbolId symbol) {
                tokens.add(sets.first(symbol));
                return yields.nullable(symbol);
            });
            tokens.add(vanishes ? sets.follow(left) : noTokens);
            for (const TokenWord& word : tokens.words(tokens.take())) {
                word.forEach([&](PlainSymbolId terminal) { rows_.add({terminal, production}); });
            }
            checkTableEntries(rows_.valueCount());
        }
        const std::span<Entry> entries = rows_[rows_.close()];
        std::sort(entries.begin(), entries.end());
        forEachCell(left, [&](std::span<const Entry> cell) { conflicts_ += cell.size() > 1 ? 1U : 0U; });
    }
}

std::optional<PlainProductionId> LlParseTable::predict(PlainSymbolId nonterminal, PlainSymbolId terminal) const {
    const std::span<const Entry> entries = row(nonterminal);
    const auto entry = std::lower_bound(entries.begin(), entries.end(), Entry{terminal, {}});
    return entry != entries.end() && entry->terminal == terminal ? std::optional(entry->production) : std::nullopt;
}

} // namespace gls
