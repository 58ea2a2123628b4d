#pragma once

#include "analysis/notations/bnf/bnf.hpp"
#include "analysis/notations/common/lexis.hpp"

namespace gls::textual {

struct BnfToken {
    enum class Kind : std::uint8_t { Word, AngleName, Quoted, Mark, Bar, Prose };

    Kind kind = Kind::Word;
    Span span;
};

/// A rule as tokens. Which marks are terminals is decided later.
struct BnfRuleText {
    BnfToken name;
    Span arrow;
    std::vector<BnfToken> body;
    Span terminator;
};

/// Reads one item, with its comments, prose and errors. Gives false if the item has no rule.
bool lexBnfItem(Scanner& scanner, BnfDialect dialect, Item& item, BnfRuleText& rule);

/// Whether `body[index]` is all of its alternative.
[[nodiscard]] bool standsAlone(const std::vector<BnfToken>& body, std::size_t index);

/// Passes `'`, `′` and their like.
void scanPrimes(Scanner& scanner);

/// Whether the word means ε when it is all of an alternative.
[[nodiscard]] bool spellsEmpty(std::string_view word);

} // namespace gls::textual
