#include "analysis/prefix/relations.hpp"

#include "analysis/support/lists.hpp"

#include <utility>

namespace gls {

RelationRow relationsOf(const PrefixStates& states, StateId state) {
    const Sets& sets = states.sets();
    RelationRow row;
    IdSet<SymbolId> below;
    if (state == initialState) {
        below.insertAll(sets.starts());
    }
    for (const Transition& transition : states[state].transitions) {
        row.equal.insert(transition.symbol);
        if (sets.grammar().isNonterminal(transition.symbol)) {
            row.less.insert(sets.first(transition.symbol));
            below.insertAll(sets.leftCorners(transition.symbol));
        }
    }
    below.grow([&](SymbolId symbol) {
        below.insertAll(sets.leftCorners(symbol));
        if (!sets.onlyEmpty(symbol)) {
            row.less.insert(symbol);
        }
        if (state == initialState && sets.isStart(symbol)) {
            row.less.insert(sets.first(symbol));
        }
    });
    for (const ProductionId production : states[state].endings) {
        row.greater.insert(sets.follow(sets.grammar().production(production).left));
    }
    return row;
}

Contexts::Predecessors& Contexts::find(SymbolId nonterminal) {
    const auto [entry, isNew] = predecessors_.try_emplace(nonterminal);
    const Sets& sets = states_->sets();
    if (!isNew || sets.onlyEmpty(nonterminal)) {
        return entry->second;
    }

    Predecessors& result = entry->second;
    if (sets.isStart(nonterminal)) {
        result.all.insert(initialState);
    }
    ancestors_.clear();
    ancestors_.insertAll(sets.leftCornerOf(nonterminal));
    ancestors_.grow([&](SymbolId ancestor) {
        ancestors_.insertAll(sets.leftCornerOf(ancestor));
        result.all.insertAll(states_->reading(ancestor));
        if (sets.isStart(ancestor)) {
            result.all.insert(initialState);
        }
    });
    for (const StateId state : states_->reading(nonterminal)) {
        if (result.all.insert(state)) {
            result.onlyEqual.insert(state);
        }
    }
    return result;
}

const SymbolSet& Contexts::relatedTerminals(std::optional<StateId> state) {
    // No symbol leads to the initial state, so its empty row can stand for that of no state.
    const auto [entry, isNew] = related_.try_emplace(state.value_or(initialState));
    if (isNew) {
        const Sets& sets = states_->sets();
        for (const Transition& transition : (*states_)[entry->first].transitions) {
            entry->second.insert(sets.first(transition.symbol));
        }
        for (const ProductionId production : (*states_)[entry->first].endings) {
            entry->second.insert(sets.follow(sets.grammar().production(production).left));
        }
    }
    return entry->second;
}

const std::vector<StateId>& Contexts::predecessors(SymbolId nonterminal) {
    Predecessors& known = find(nonterminal);
    if (known.sorted.empty()) {
        known.sorted = known.all.members();
        std::sort(known.sorted.begin(), known.sorted.end());
    }
    return known.sorted;
}

SymbolSet Contexts::lookaheads(SymbolId nonterminal, StateId state) {
    const Predecessors& known = find(nonterminal);
    if (!known.all.contains(state)) {
        return {};
    }
    SymbolSet result = relatedTerminals(states_->next(state, nonterminal));
    if (!known.onlyEqual.contains(state)) {
        result.insert(relatedTerminals(states_->entry(nonterminal)));
    }
    if (state == initialState && states_->sets().isStart(nonterminal)) {
        result.insert(endOfInput);
    }
    return result;
}

std::vector<ContextGroup> Contexts::contexts(SymbolId nonterminal) {
    std::vector<ContextGroup> groups;
    std::unordered_map<std::size_t, std::vector<std::size_t>> groupsByHash;
    for (const StateId state : predecessors(nonterminal)) {
        SymbolSet set = lookaheads(nonterminal, state);
        if (set.empty()) {
            continue;
        }
        std::vector<std::size_t>& alike = groupsByHash[set.hash()];
        const auto same = std::find_if(alike.begin(), alike.end(),
                                       [&](std::size_t group) { return groups[group].lookaheads == set; });
        if (same == alike.end()) {
            alike.push_back(groups.size());
            groups.push_back({std::move(set), {state}});
        } else {
            groups[*same].states.push_back(state);
        }
    }
    return groups;
}

namespace {

template <class Test> bool anyShared(const IdSet<StateId>& some, const IdSet<StateId>& others, Test test) {
    const IdSet<StateId>& few = some.size() < others.size() ? some : others;
    const IdSet<StateId>& many = some.size() < others.size() ? others : some;
    return std::any_of(few.begin(), few.end(), [&](StateId state) { return many.contains(state) && test(state); });
}

} // namespace

bool Contexts::predecessorsMeet(SymbolId first, SymbolId second) {
    if (first == second) {
        return states_->sets().reachable(first) && !states_->sets().onlyEmpty(first) && !states_->overLimit();
    }
    return anyShared(find(first).all, find(second).all, [](StateId) { return true; });
}

bool Contexts::contextsMeet(SymbolId first, SymbolId second) {
    return anyShared(find(first).all, find(second).all,
                     [&](StateId state) { return lookaheads(first, state).meets(lookaheads(second, state)); });
}

} // namespace gls
