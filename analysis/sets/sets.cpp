#include "analysis/sets/sets.hpp"

#include "analysis/sets/derivability.hpp"
#include "analysis/sets/equations.hpp"
#include "analysis/sets/positions.hpp"
#include "analysis/sets/reachability.hpp"
#include "analysis/support/lists.hpp"

#include <utility>

namespace gls {

/// Each stage redefines only what the stages before it changed.
struct Sets::Parts {
    struct Flags {
        bool nonterminal = false;
        bool onlyEmpty = false;
        bool emptyTwice = false;
    };

    explicit Parts(const Sets& owner)
        : sets(owner), grammar(owner.grammar()), nullable(grammar, Derivability::Goal::Empty),
          productive(grammar, Derivability::Goal::Sentence), reachable(grammar) {}

    void grow();
    void markAllFrom(std::size_t begin);
    SetEquations::Solved updateBeginnings(const std::vector<SymbolId>& skipChanged);
    void reviewFlags(std::vector<SymbolId>& skipChanged);
    std::vector<SymbolId> updateFollows(const std::vector<SymbolId>& firstChanged);
    void giveUp();
    std::vector<SymbolId> findFlipped(const GrammarChange& change);
    void defineBeginning(SymbolId symbol);
    void defineFollow(SymbolId symbol);
    void updateActive(const GrammarChange& change, const std::vector<SymbolId>& reachChanged, SetsChange& result);
    void findReshaped(const std::vector<SymbolId>& symbols, SetsChange& result);
    void markFollowedBy(SymbolId symbol);

    const Sets& sets;
    const Grammar& grammar;
    Derivability nullable;
    Derivability productive;
    Reachability reachable;
    SetEquations first;
    SetEquations follow;
    /// Only its graph matters: a cycle in it is A ⇒+ A.
    SetEquations units;
    IndexedBy<SymbolId, Flags> flags;
    IndexedBy<ProductionId, std::uint8_t> active;
    IdSet<SymbolId> dirty;
    IdSet<ProductionId> seen;
    std::vector<SymbolId> flawed;
    bool overLimit = false;
};

void Sets::Parts::grow() {
    flags.growTo(grammar.symbols().capacity());
    for (SetEquations* equations : {&first, &follow, &units}) {
        equations->growTo(flags.size());
    }
    active.growTo(grammar.productionCapacity());
}

void Sets::Parts::markAllFrom(std::size_t begin) {
    for (std::size_t index = begin; index < grammar.symbols().capacity(); ++index) {
        dirty.insert(idAt<SymbolId>(index));
    }
}

std::vector<SymbolId> Sets::Parts::findFlipped(const GrammarChange& change) {
    std::vector<SymbolId> flipped;
    for (const auto* productions : {&change.added, &change.removed}) {
        for (const ProductionId id : *productions) {
            const SymbolId left = grammar.production(id).left;
            dirty.insert(left);
            if (std::exchange(flags[left].nonterminal, grammar.isNonterminal(left)) != grammar.isNonterminal(left)) {
                flipped.push_back(left);
            }
        }
    }
    return flipped;
}

void Sets::Parts::defineBeginning(SymbolId symbol) {
    SymbolSet terminals;
    std::vector<SymbolId> corners;
    std::vector<SymbolId> sole;
    std::size_t empties = 0;
    if (!flags[symbol].nonterminal) {
        terminals.insert(symbol);
    }
    for (const ProductionId id : grammar.productionsOf(symbol)) {
        const RightPart& right = grammar.production(id).right;
        const bool empty = sets.forEachNext(right, 0U, [&](std::uint32_t step) {
            for (const SymbolId corner : right.symbolsAt(step)) {
                if (flags[corner].nonterminal) {
                    corners.push_back(corner);
                } else {
                    terminals.insert(corner);
                }
            }
        });
        empties += empty ? 1 : 0;
        for (const std::uint32_t step : solePositions(sets, right)) {
            sole.push_back(right.symbolsAt(step)[0]);
        }
    }
    flags[symbol].emptyTwice = empties > 1;
    first.define(symbol, std::move(terminals), std::move(corners));
    units.define(symbol, {}, std::move(sole));
}

void Sets::Parts::defineFollow(SymbolId symbol) {
    SymbolSet direct;
    std::vector<SymbolId> lefts;
    if (flags[symbol].nonterminal) {
        if (reachable.isStart(symbol)) {
            direct.insert(endOfInput);
        }
        for (const ProductionId id : grammar.uses(symbol)) {
            const Production& production = grammar.production(id);
            const auto addBeginnings = [&](std::uint32_t step) {
                for (const SymbolId next : production.right.symbolsAt(step)) {
                    direct.insert(first.value(next));
                }
            };
            if (active[id] != 0 && forEachFollower(sets, production.right, symbol, addBeginnings)) {
                lefts.push_back(production.left);
            }
        }
    }
    follow.define(symbol, std::move(direct), std::move(lefts));
}

void Sets::Parts::updateActive(const GrammarChange& change, const std::vector<SymbolId>& reachChanged,
                               SetsChange& result) {
    const auto review = [&](const std::vector<ProductionId>& productions) {
        for (const ProductionId id : productions) {
            const Production& production = grammar.production(id);
            const bool now = production.live && reachable.holds(production.left);
            if (now != (active[id] != 0)) {
                active[id] = now ? 1 : 0;
                seen.insert(id);
                (now ? result.activated : result.deactivated).push_back(id);
            }
        }
    };
    review(change.removed);
    review(change.added);
    for (const SymbolId symbol : reachChanged) {
        review(grammar.productionsOf(symbol));
    }
}

void Sets::Parts::findReshaped(const std::vector<SymbolId>& symbols, SetsChange& result) {
    for (const SymbolId symbol : symbols) {
        for (const ProductionId id : grammar.uses(symbol)) {
            if (active[id] != 0 && seen.insert(id)) {
                result.reshaped.push_back(id);
            }
        }
    }
}

/// Marks the nonterminals whose F takes in I(`symbol`), or a few more.
void Sets::Parts::markFollowedBy(SymbolId symbol) {
    for (const ProductionId id : grammar.uses(symbol)) {
        const RightPart& right = grammar.production(id).right;
        if (active[id] == 0 || seen.contains(id)) {
            continue;
        }
        if (!right.isPlain() || right.size() > 32) {
            seen.insert(id);
            continue;
        }
        bool followed = false;
        for (auto before = right.symbols().rbegin(); before != right.symbols().rend(); ++before) {
            if (followed && flags[*before].nonterminal) {
                dirty.insert(*before);
            }
            followed = *before == symbol || (followed && nullable.holds(*before));
        }
    }
}

/// Leaves in `dirty` every symbol of which something may have changed.
SetEquations::Solved Sets::Parts::updateBeginnings(const std::vector<SymbolId>& skipChanged) {
    for (const SymbolId symbol : skipChanged) {
        for (const ProductionId id : grammar.uses(symbol)) {
            dirty.insert(grammar.production(id).left);
        }
    }
    try {
        for (const SymbolId symbol : dirty) {
            defineBeginning(symbol);
        }
        dirty.insertAll(units.solve().rewired);
        SetEquations::Solved solved = first.solve();
        dirty.insertAll(solved.changed);
        dirty.insertAll(skipChanged);
        return solved;
    } catch (const SetEquations::TooLarge&) {
        giveUp();
        markAllFrom(0);
        return {};
    }
}

void Sets::Parts::reviewFlags(std::vector<SymbolId>& skipChanged) {
    std::erase_if(flawed, [&](SymbolId symbol) { return dirty.contains(symbol); });
    for (const SymbolId symbol : dirty) {
        const bool nothingElse = nullable.holds(symbol) && first.value(symbol).empty();
        if (std::exchange(flags[symbol].onlyEmpty, nothingElse) != nothingElse) {
            skipChanged.push_back(symbol);
        }
        if (flags[symbol].nonterminal && (!reachable.holds(symbol) || !productive.holds(symbol) ||
                                          units.onCycle(symbol) || flags[symbol].emptyTwice)) {
            flawed.push_back(symbol);
        }
    }
    dirty.clear();
}

std::vector<SymbolId> Sets::Parts::updateFollows(const std::vector<SymbolId>& firstChanged) {
    for (const SymbolId symbol : firstChanged) {
        markFollowedBy(symbol);
    }
    for (const ProductionId id : seen) {
        dirty.insertAll(grammar.production(id).right.symbols());
    }
    std::vector<SymbolId> changed;
    try {
        for (auto symbol = dirty.begin(); !overLimit && symbol != dirty.end(); ++symbol) {
            defineFollow(*symbol);
        }
        changed = follow.solve().changed;
    } catch (const SetEquations::TooLarge&) {
        giveUp();
    }
    dirty.clear();
    seen.clear();
    return changed;
}

void Sets::Parts::giveUp() {
    overLimit = true;
    first = {};
    follow = {};
    grow();
}

Sets::Sets(const Grammar& grammar) : grammar_(&grammar), parts_(std::make_unique<Parts>(*this)) {}

Sets::~Sets() = default;

SetsChange Sets::update(const GrammarChange& change, std::vector<SymbolId> starts) {
    Parts& parts = *parts_;
    IdSet<SymbolId>& dirty = parts.dirty;
    const bool retrying = std::exchange(parts.overLimit, false);
    parts.markAllFrom(retrying ? 0 : parts.flags.size());
    parts.grow();
    const std::vector<SymbolId> flipped = parts.findFlipped(change);

    std::vector<SymbolId> newStarts;
    std::vector<SymbolId> formerStarts;
    if (starts != starts_) {
        IdSet<SymbolId> wanted;
        wanted.insertAll(starts);
        formerStarts = std::exchange(starts_, std::move(starts));
        std::erase_if(formerStarts, [&](SymbolId symbol) { return wanted.contains(symbol); });
        newStarts = starts_;
    }
    const std::vector<SymbolId> reachChanged = parts.reachable.update(change, newStarts, formerStarts);
    const std::vector<SymbolId> productiveChanged = parts.productive.update(change, flipped);
    std::vector<SymbolId> skipChanged = parts.nullable.update(change, flipped);
    appendAll(skipChanged, flipped);
    SetsChange result;
    parts.updateActive(change, reachChanged, result);

    const SetEquations::Solved firsts = parts.updateBeginnings(skipChanged);
    dirty.insertAll(reachChanged);
    dirty.insertAll(productiveChanged);
    parts.reviewFlags(skipChanged);
    parts.findReshaped(skipChanged, result);
    result.beginnings = firsts.changed;
    appendAll(result.beginnings, firsts.rewired);

    dirty.insertAll(flipped);
    dirty.insertAll(newStarts);
    dirty.insertAll(formerStarts);
    if (retrying) {
        parts.markAllFrom(0);
    }
    result.follows = parts.updateFollows(firsts.changed);
    return result;
}

bool Sets::overLimit() const {
    return parts_->overLimit;
}

bool Sets::isStart(SymbolId symbol) const {
    return parts_->reachable.isStart(symbol);
}

bool Sets::nullable(SymbolId symbol) const {
    return parts_->nullable.holds(symbol);
}

bool Sets::onlyEmpty(SymbolId symbol) const {
    return parts_->flags[symbol].onlyEmpty;
}

bool Sets::productive(SymbolId symbol) const {
    return parts_->productive.holds(symbol);
}

bool Sets::reachable(SymbolId symbol) const {
    return parts_->reachable.holds(symbol);
}

bool Sets::leftRecursive(SymbolId symbol) const {
    return parts_->first.onCycle(symbol);
}

bool Sets::cyclic(SymbolId symbol) const {
    return parts_->units.onCycle(symbol);
}

bool Sets::emptyTwice(SymbolId symbol) const {
    return parts_->flags[symbol].emptyTwice;
}

std::vector<SymbolId> Sets::flawed() const {
    return parts_->flawed;
}

const SymbolSet& Sets::first(SymbolId symbol) const {
    return parts_->first.value(symbol);
}

const SymbolSet& Sets::directFirst(SymbolId symbol) const {
    return parts_->first.direct(symbol);
}

const SymbolSet& Sets::follow(SymbolId symbol) const {
    return parts_->follow.value(symbol);
}

const SymbolSet& Sets::directFollow(SymbolId symbol) const {
    return parts_->follow.direct(symbol);
}

const std::vector<SymbolId>& Sets::leftCorners(SymbolId symbol) const {
    return parts_->first.inputs(symbol);
}

const std::vector<SymbolId>& Sets::leftCornerOf(SymbolId symbol) const {
    return parts_->first.users(symbol);
}

const std::vector<SymbolId>& Sets::units(SymbolId symbol) const {
    return parts_->units.inputs(symbol);
}

const std::vector<SymbolId>& Sets::endOf(SymbolId symbol) const {
    return parts_->follow.inputs(symbol);
}

bool Sets::skippable(const RightPart& right, std::uint32_t step) const {
    return nullable(right.symbolsAt(step)[0]);
}

bool Sets::nullable(const RightPart& right) const {
    return forEachNext(right, 0U, [](std::uint32_t) {});
}

} // namespace gls
