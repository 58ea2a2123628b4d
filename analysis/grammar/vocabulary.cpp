#include "analysis/grammar/vocabulary.hpp"

#include "analysis/grammar/alphabet.hpp"
#include "analysis/support/limits.hpp"
#include "analysis/support/lists.hpp"

namespace gls {

namespace {

Pattern wrapped(Pattern::Kind kind, Span span, Pattern inner) {
    Pattern pattern{kind, span};
    pattern.children.push_back(std::move(inner));
    return pattern;
}

Pattern positionWith(std::vector<SymbolId> symbols, Span span) {
    if (symbols.empty()) {
        symbols.push_back(otherTerminal);
    }
    return {Pattern::Kind::Position, span, std::move(symbols)};
}

std::size_t positionsIn(const Pattern& pattern) {
    std::size_t count = pattern.children.empty() ? 1 : 0;
    for (const Pattern& child : pattern.children) {
        count += positionsIn(child);
    }
    return count;
}

} // namespace

const std::string& Vocabulary::canonical(const std::string& key) const {
    const auto alias = aliases.empty() ? aliases.end() : aliases.find(key);
    return alias == aliases.end() ? key : alias->second;
}

std::optional<CharSet> Vocabulary::asCharacters(const Expr& expr) const {
    switch (expr.kind) {
    case Expr::Kind::Characters:
        return expr.characters;
    case Expr::Kind::Symbol: {
        const auto named = namedSets.find(expr.symbol.key);
        return named == namedSets.end() ? singleCharacterOf(expr) : named->second;
    }
    case Expr::Kind::Sequence:
        return expr.children.size() == 1 ? asCharacters(expr.children[0]) : std::nullopt;
    case Expr::Kind::Choice:
    case Expr::Kind::Except: {
        std::optional<CharSet> result;
        for (const Expr& child : expr.children) {
            std::optional<CharSet> part = asCharacters(child);
            if (!part) {
                return std::nullopt;
            }
            if (result && expr.kind == Expr::Kind::Except) {
                part = result->without(*part);
            } else if (result) {
                part->add(*result);
            }
            result = std::move(part);
        }
        return result;
    }
    default:
        return std::nullopt;
    }
}

Pattern Vocabulary::patternOf(const Expr& body) const {
    Pattern sequence{Pattern::Kind::Sequence, body.span};
    sequence.children.reserve(body.children.size());
    append(body, sequence.children);
    return sequence;
}

Pattern Vocabulary::single(const Expr& expr) const {
    Pattern sequence = patternOf(expr);
    if (sequence.children.size() == 1) {
        return std::move(sequence.children[0]);
    }
    return sequence;
}

void Vocabulary::append(const Expr& expr, std::vector<Pattern>& sequence) const {
    switch (expr.kind) {
    case Expr::Kind::Sequence:
        for (const Expr& child : expr.children) {
            append(child, sequence);
        }
        break;
    case Expr::Kind::Choice:
        if (expr.oneToken) {
            sequence.push_back(positionWith(symbolsOf(expr), expr.span));
        } else if (expr.children.size() == 1) {
            append(expr.children[0], sequence);
        } else if (!expr.children.empty()) {
            Pattern choice{Pattern::Kind::Choice, expr.span};
            for (const Expr& child : expr.children) {
                choice.children.push_back(single(child));
            }
            sequence.push_back(std::move(choice));
        }
        break;
    case Expr::Kind::Repeat:
        appendRepeat(expr, sequence);
        break;
    case Expr::Kind::Symbol:
        if (characterLevel && expr.symbol.form == SymbolRef::Form::Literal) {
            for (const CharSet& character : charactersOf(expr)) {
                sequence.push_back(positionOf(character, expr.symbol.span));
            }
        } else {
            sequence.push_back(positionWith(symbolsOf(expr), expr.symbol.span));
        }
        break;
    case Expr::Kind::Characters:
        sequence.push_back(positionOf(expr.characters, expr.span));
        break;
    case Expr::Kind::AnyTokenExcept: {
        const std::vector<SymbolId> excluded = symbolsOf(expr);
        std::vector<SymbolId> rest = tokens;
        std::erase_if(rest, [&](SymbolId token) { return listHas(excluded, token); });
        sequence.push_back(positionWith(std::move(rest), expr.span));
        break;
    }
    case Expr::Kind::Except:
        if (const std::optional<CharSet> characters = asCharacters(expr)) {
            sequence.push_back(positionOf(*characters, expr.span));
        } else if (!expr.children.empty()) {
            append(expr.children[0], sequence);
        }
        break;
    case Expr::Kind::Action:
        sequence.push_back({Pattern::Kind::Action, expr.span});
        break;
    case Expr::Kind::Empty:
    case Expr::Kind::Annotation:
        break;
    }
}

void Vocabulary::appendRepeat(const Expr& repeat, std::vector<Pattern>& sequence) const {
    if (repeat.children.empty() || repeat.max == 0) {
        return;
    }
    Pattern body = single(repeat.children[0]);
    std::size_t least = std::min(repeat.min, repeat.max);
    bool loops = repeat.max == Expr::unbounded;
    if (const std::size_t copies = loops ? least : repeat.max; copies > 1) {
        const std::size_t affordable = limits::repeatCopies / positionsIn(body);
        loops = loops || copies > affordable;
        least = least > affordable ? 1 : least;
    }

    if (loops) {
        sequence.insert(sequence.end(), least == 0 ? 0 : least - 1, body);
        sequence.push_back(
            wrapped(least == 0 ? Pattern::Kind::Star : Pattern::Kind::Plus, repeat.span, std::move(body)));
        return;
    }
    sequence.insert(sequence.end(), least, body);
    if (least == repeat.max) {
        return;
    }
    // (x (x x?)?)? rather than x? x? x?, which would be ambiguous.
    Pattern rest = wrapped(Pattern::Kind::Optional, repeat.span, body);
    for (std::size_t copies = least + 1; copies < repeat.max; ++copies) {
        Pattern longer = wrapped(Pattern::Kind::Sequence, repeat.span, body);
        longer.children.push_back(std::move(rest));
        rest = wrapped(Pattern::Kind::Optional, repeat.span, std::move(longer));
    }
    sequence.push_back(std::move(rest));
}

Pattern Vocabulary::positionOf(const CharSet& characters, Span span) const {
    std::vector<SymbolId> symbols;
    for (const CharSet::Range& range : characters.ranges()) {
        auto entry = std::partition_point(classes.begin(), classes.end(),
                                          [&](const CharacterClass& c) { return c.sample < range.first; });
        for (; entry != classes.end() && entry->sample <= range.last; ++entry) {
            symbols.push_back(entry->symbol);
        }
    }
    return positionWith(std::move(symbols), span);
}

/// The symbols that `expr` or anything within it names, with token classes opened, each once.
std::vector<SymbolId> Vocabulary::symbolsOf(const Expr& expr) const {
    if (expr.kind == Expr::Kind::Symbol) {
        const SymbolId symbol = symbols_->find(canonical(expr.symbol.key)).value();
        const std::vector<SymbolId>& members = (*symbols_)[symbol].declared.members;
        return members.empty() ? std::vector{symbol} : members;
    }
    std::vector<SymbolId> symbols;
    for (const Expr& child : expr.children) {
        for (const SymbolId symbol : symbolsOf(child)) {
            if (!listHas(symbols, symbol)) {
                symbols.push_back(symbol);
            }
        }
    }
    return symbols;
}

} // namespace gls
