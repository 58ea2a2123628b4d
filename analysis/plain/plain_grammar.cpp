#include "analysis/plain/plain_grammar.hpp"

#include "analysis/document/document.hpp"
#include "analysis/sets/sets.hpp"

#include <algorithm>
#include <map>

namespace gls {

/// Lowers every production into a draft, with symbols numbered as they are met, then keeps what is useful.
class PlainLowering {
  public:
    PlainLowering(const Document& document, const LoweringOptions& options, PlainGrammar& result)
        : grammar_(document.grammar()), result_(result), drafted_(grammar_.symbols().capacity()),
          midRuleActions_(options.midRuleActions && result.generator_ == Generator::Bison) {
        draftOf(endOfInput);
        const std::vector<ProductionId> productions = grammar_.productions();
        for (const ProductionId id : productions) {
            draftOf(grammar_.production(id).left);
        }
        readDeclarations();
        for (const ProductionId id : productions) {
            lowerProduction(id);
        }
        std::vector<PlainSymbolId> starts;
        for (const SymbolId start : options.starts ? *options.starts : document.sets().starts()) {
            if (grammar_.isNonterminal(start)) {
                starts.push_back(draftOf(start));
            }
        }
        keepUseful(starts, options.keepUnproductive ? std::vector<bool>(rights_.size(), true) : findProductive());
    }

  private:
    using Kind = PlainSymbol::Kind;
    using Role = PlainProduction::Role;

    struct Slot {
        PlainSymbolId symbol{};
        Span span;
    };
    /// The end of a right part, last symbol first.
    using Tail = std::vector<Slot>;

    [[nodiscard]] PrecedenceLevel levelOf(SymbolId id) const {
        const Declared& declared = grammar_.symbol(id).declared;
        return {declared.precedence, declared.associativity, id};
    }

    PlainSymbolId draftOf(SymbolId id) {
        if (!drafted_[id]) {
            const Kind kind = grammar_.isNonterminal(id) ? Kind::Nonterminal : Kind::Terminal;
            drafted_[id] = symbols_.append({kind, id, grammar_.name(id), levelOf(id)});
        }
        return *drafted_[id];
    }

    void readDeclarations() {
        for (const ItemId item : grammar_.declaringItems()) {
            for (const Declaration& declaration : grammar_.item({0, item})->declarations) {
                if (declaration.name == "default-prec" || declaration.name == "no-default-prec") {
                    defaultPrecedence_ = declaration.name == "default-prec";
                } else if (declaration.kind == Declaration::Kind::Fallback ||
                           declaration.kind == Declaration::Kind::Wildcard) {
                    readSubstitutes(declaration);
                }
            }
        }
    }

    void readSubstitutes(const Declaration& declaration) {
        std::optional<PlainSymbolId> substitute;
        for (const DeclaredSymbol& declared : declaration.symbols) {
            const std::optional<SymbolId> id = grammar_.resolve(declared.symbol);
            if (!id || grammar_.isNonterminal(*id)) {
                return;
            }
            const PlainSymbolId token = draftOf(*id);
            symbols_[token].fallback = substitute ? substitute : symbols_[token].fallback;
            substitute = substitute.value_or(token);
        }
        if (declaration.kind == Declaration::Kind::Wildcard) {
            wildcard_ = substitute;
        }
    }

    /// Bison takes the last terminal's, even if it has none; Lemon takes that of the first that has one.
    [[nodiscard]] PrecedenceLevel precedenceOf(ProductionId id) const {
        if (const std::optional<SymbolRef>& named = grammar_.alternative(id).precedence) {
            const std::optional<SymbolId> token = grammar_.resolve(*named);
            return token ? levelOf(*token) : PrecedenceLevel{};
        }
        PrecedenceLevel found;
        for (const SymbolId symbol : grammar_.production(id).right.symbols()) {
            const bool settled = result_.generator_ == Generator::Lemon && found.level != 0;
            if (defaultPrecedence_ && !settled && !grammar_.isNonterminal(symbol)) {
                found = levelOf(symbol);
            }
        }
        return found;
    }

    void lowerProduction(ProductionId id) {
        Pattern pattern = grammar_.pattern(id);
        if (pattern.kind == Pattern::Kind::Action) {
            pattern = {};
        } else if (!pattern.children.empty() && pattern.children.back().kind == Pattern::Kind::Action &&
                   pattern.kind == Pattern::Kind::Sequence) {
            pattern.children.pop_back();
        }
        const Production& production = grammar_.production(id);
        current_ = {draftOf(production.left), Role::Whole, id, grammar_.locate(id), precedenceOf(id)};
        item_ = grammar_.locate(id, {});
        draftPositions(pattern);
        tail_.clear();
        lower(pattern, tail_);
        emit(current_, tail_);
    }

    /// Lowering goes from right to left, but symbols are numbered from left to right.
    void draftPositions(Pattern& pattern) {
        if (pattern.symbols.size() > 1) {
            grammar_.sortByName(pattern.symbols);
            pattern.symbols.erase(std::unique(pattern.symbols.begin(), pattern.symbols.end()), pattern.symbols.end());
            // A mistake in the text can put a nonterminal among tokens, but a TokenSet holds only terminals.
            if (std::any_of(pattern.symbols.begin(), pattern.symbols.end(),
                            [&](SymbolId id) { return grammar_.isNonterminal(id); })) {
                pattern.kind = Pattern::Kind::Choice;
                for (const SymbolId symbol : std::exchange(pattern.symbols, {})) {
                    pattern.children.push_back({Pattern::Kind::Position, pattern.span, {symbol}});
                }
            }
        }
        for (const SymbolId symbol : pattern.symbols) {
            draftOf(symbol);
        }
        if (pattern.kind == Pattern::Kind::Action && midRuleActions_) {
            actions_.push_back(newHelper(Kind::MidRuleAction));
            emit(actions_.back(), Role::Enter, pattern.span, {});
        }
        for (Pattern& child : pattern.children) {
            draftPositions(child);
        }
    }

    void emit(const PlainProduction& production, const Tail& tail) {
        productions_.push_back(production);
        for (std::size_t index = tail.size(); index-- > 0;) {
            rights_.add(tail[index].symbol);
            places_.add({item_.file, tail[index].span.shifted(item_.span.begin)});
        }
        rights_.close();
        places_.close();
    }

    void emit(PlainSymbolId helper, Role role, Span span, const Tail& tail) {
        const PrecedenceLevel precedence =
            symbols_[helper].kind == Kind::Operator ? current_.precedence : PrecedenceLevel{};
        emit({helper, role, current_.origin, {item_.file, span.shifted(item_.span.begin)}, precedence}, tail);
    }

    PlainSymbolId newHelper(Kind kind) { return symbols_.append({kind, symbols_[current_.left].origin, {}}); }

    /// Puts `pattern` before `tail`.
    void lower(const Pattern& pattern, Tail& tail) {
        switch (pattern.kind) {
        case Pattern::Kind::Position:
            tail.push_back(
                {pattern.symbols.size() == 1 ? draftOf(pattern.symbols[0]) : tokenSet(pattern), pattern.span});
            break;
        case Pattern::Kind::Sequence:
            for (std::size_t index = pattern.children.size(); index-- > 0;) {
                lower(pattern.children[index], tail);
            }
            break;
        case Pattern::Kind::Action:
            if (midRuleActions_) {
                tail.push_back({actions_.back(), pattern.span});
                actions_.pop_back();
            }
            break;
        case Pattern::Kind::Choice:
        case Pattern::Kind::Optional:
            lowerChoice(pattern, tail);
            break;
        case Pattern::Kind::Star:
        case Pattern::Kind::Plus:
            lowerLoop(pattern, tail);
            break;
        }
    }

    void enter(PlainSymbolId helper, const Pattern& branch, Tail tail) {
        lower(branch, tail);
        emit(helper, Role::Enter, branch.span, tail);
    }

    void lowerChoice(const Pattern& pattern, Tail& tail) {
        // Each branch gets a copy of the tail, so it must be short.
        if (tail.size() > 1) {
            const Slot rest{newHelper(Kind::Operator), tail.back().span};
            emit(rest.symbol, Role::Enter, rest.span, tail);
            tail = {rest};
        }
        const Slot choice{newHelper(Kind::Operator), pattern.span};
        for (const Pattern& branch : pattern.children) {
            enter(choice.symbol, branch, tail);
        }
        if (pattern.kind == Pattern::Kind::Optional) {
            emit(choice.symbol, Role::Skip, pattern.span, tail);
        }
        tail = {choice};
    }

    void lowerLoop(const Pattern& pattern, Tail& tail) {
        const Slot loop{newHelper(Kind::Operator), pattern.span};
        const Slot body = pattern.kind == Pattern::Kind::Star ? loop : Slot{newHelper(Kind::Operator), pattern.span};
        enter(body.symbol, pattern.children.front(), {loop});
        if (pattern.kind == Pattern::Kind::Plus) {
            emit(loop.symbol, Role::Enter, pattern.children.front().span, {body});
        }
        emit(loop.symbol, Role::Skip, pattern.span, tail);
        tail = {body};
    }

    PlainSymbolId tokenSet(const Pattern& position) {
        const auto [entry, fresh] = tokenSets_.try_emplace(position.symbols);
        if (fresh) {
            entry->second = newHelper(Kind::TokenSet);
            for (const SymbolId member : position.symbols) {
                emit(entry->second, Role::Enter, position.span, {{draftOf(member), position.span}});
            }
        }
        return entry->second;
    }

    /// For each production, whether it derives a sentence.
    [[nodiscard]] std::vector<bool> findProductive() const {
        std::vector<std::uint32_t> waiting(rights_.size());
        std::vector<Groups<std::uint32_t>::Entry> entries;
        std::vector<std::uint32_t> ready;
        for (std::uint32_t production = 0; production < rights_.size(); ++production) {
            for (const PlainSymbolId symbol : rights_[production]) {
                if (symbols_[symbol].kind != Kind::Terminal) {
                    ++waiting[production];
                    entries.emplace_back(indexOf(symbol), production);
                }
            }
            if (waiting[production] == 0) {
                ready.push_back(production);
            }
        }
        const Groups<std::uint32_t> uses(symbols_.size(), entries);
        std::vector<bool> productive(rights_.size());
        std::vector<bool> seen(symbols_.size());
        while (!ready.empty()) {
            const std::uint32_t left = indexOf(productions_[ready.back()].left);
            productive[ready.back()] = true;
            ready.pop_back();
            if (!seen[left]) {
                seen[left] = true;
                for (const std::uint32_t user : uses[left]) {
                    if (--waiting[user] == 0) {
                        ready.push_back(user);
                    }
                }
            }
        }
        return productive;
    }

    /// For each nonterminal, whether it has a usable production and such productions lead to it.
    [[nodiscard]] std::vector<bool> findReachable(std::vector<PlainSymbolId> pending,
                                                  const std::vector<bool>& usable) const {
        std::vector<Groups<std::uint32_t>::Entry> entries;
        for (std::uint32_t production = 0; production < rights_.size(); ++production) {
            if (usable[production]) {
                entries.emplace_back(indexOf(productions_[production].left), production);
            }
        }
        const Groups<std::uint32_t> productionsOf(symbols_.size(), entries);
        std::vector<bool> reached(symbols_.size());
        while (!pending.empty()) {
            const std::uint32_t symbol = indexOf(pending.back());
            pending.pop_back();
            if (!reached[symbol] && !productionsOf[symbol].empty()) {
                reached[symbol] = true;
                for (const std::uint32_t production : productionsOf[symbol]) {
                    pending.insert(pending.end(), rights_[production].begin(), rights_[production].end());
                }
            }
        }
        return reached;
    }

    void nameHelpers(const std::vector<bool>& reached) {
        IndexedBy<SymbolId, std::uint32_t> helpersOf(drafted_.size());
        std::uint32_t actions = 0;
        for (std::uint32_t index = 0; index < symbols_.size(); ++index) {
            PlainSymbol& symbol = symbols_[idAt<PlainSymbolId>(index)];
            if (reached[index] && symbol.kind == Kind::MidRuleAction) {
                symbol.name = "$@" + std::to_string(++actions);
            } else if (reached[index] && symbol.isHelper()) {
                symbol.name = grammar_.name(symbol.origin) + "." + std::to_string(++helpersOf[symbol.origin]);
            }
        }
    }

    /// Gives each draft symbol its final id.
    IndexedBy<PlainSymbolId, PlainSymbolId> keepSymbols(const std::vector<bool>& reached) {
        IndexedBy<PlainSymbolId, PlainSymbolId> kept(symbols_.size());
        result_.byOrigin_.growTo(drafted_.size());
        const auto keep = [&](PlainSymbolId draft) {
            kept[draft] = result_.symbols_.append(symbols_[draft]);
            if (!symbols_[draft].isHelper()) {
                result_.byOrigin_[symbols_[draft].origin] = kept[draft];
            }
        };
        for (std::uint32_t index = 0; index < symbols_.size(); ++index) {
            if (symbols_[idAt<PlainSymbolId>(index)].kind == Kind::Terminal) {
                keep(idAt<PlainSymbolId>(index));
            }
        }
        result_.terminalCount_ = result_.symbolCount();
        for (PlainSymbol& terminal : result_.symbols_) {
            if (terminal.fallback) {
                terminal.fallback = kept[*terminal.fallback];
            }
        }
        if (wildcard_) {
            result_.wildcard_ = kept[*wildcard_];
        }
        for (std::uint32_t index = 0; index < symbols_.size(); ++index) {
            if (reached[index]) {
                keep(idAt<PlainSymbolId>(index));
            }
        }
        return kept;
    }

    void keepUseful(const std::vector<PlainSymbolId>& starts, const std::vector<bool>& usable) {
        const std::vector<bool> reached = findReachable(starts, usable);
        nameHelpers(reached);
        const IndexedBy<PlainSymbolId, PlainSymbolId> kept = keepSymbols(reached);
        for (const PlainSymbolId start : starts) {
            if (reached[indexOf(start)]) {
                result_.starts_.push_back(kept[start]);
            }
        }
        std::vector<Groups<PlainProductionId>::Entry> entries;
        for (std::uint32_t draft = 0; draft < rights_.size(); ++draft) {
            PlainProduction production = productions_[draft];
            if (!usable[draft] || !reached[indexOf(production.left)]) {
                continue;
            }
            production.left = kept[production.left];
            const PlainProductionId id = result_.productions_.append(production);
            entries.emplace_back(indexOf(production.left), id);
            for (const PlainSymbolId symbol : rights_[draft]) {
                result_.rights_.add(kept[symbol]);
                if (!result_.firstNotPlain_ && production.role == Role::Whole && symbols_[symbol].isHelper()) {
                    result_.firstNotPlain_ = id;
                }
            }
            result_.rights_.close();
            result_.places_.append(places_[draft]);
            if (!result_.firstEmpty_ && production.role == Role::Whole && rights_[draft].empty()) {
                result_.firstEmpty_ = id;
            }
        }
        result_.productionsOf_ = {result_.symbolCount(), entries};
    }

    const Grammar& grammar_;
    PlainGrammar& result_;
    IndexedBy<SymbolId, std::optional<PlainSymbolId>> drafted_;
    bool midRuleActions_;
    bool defaultPrecedence_ = true;
    std::optional<PlainSymbolId> wildcard_;
    IndexedBy<PlainSymbolId, PlainSymbol> symbols_;
    std::map<std::vector<SymbolId>, PlainSymbolId> tokenSets_;
    std::vector<PlainProduction> productions_;
    Groups<PlainSymbolId> rights_;
    Groups<Location> places_;

    /// The production being lowered, and the start of its item.
    PlainProduction current_;
    Location item_;
    Tail tail_;
    std::vector<PlainSymbolId> actions_;
};

PlainGrammar::PlainGrammar(const Document& document, const LoweringOptions& options)
    : generator_(document.notation().traits().generator) {
    const PlainLowering lowering(document, options, *this);
}

std::optional<PlainSymbolId> PlainGrammar::find(SymbolId id) const {
    return indexOf(id) < byOrigin_.size() ? byOrigin_[id] : std::nullopt;
}

} // namespace gls
