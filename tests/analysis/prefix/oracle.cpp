#include "tests/analysis/prefix/oracle.hpp"

#include <algorithm>
#include <deque>

namespace gls::test {

namespace {

template <class Set> bool absorb(Set& into, const Set& more) {
    const std::size_t before = into.size();
    const Set copy(more.begin(), more.end());
    into.insert(copy.begin(), copy.end());
    return into.size() != before;
}

template <class Set> bool overlap(const Set& a, const Set& b) {
    return std::any_of(a.begin(), a.end(), [&](const auto& member) { return b.contains(member); });
}

void untilStable(const std::function<bool()>& round) {
    while (round()) {
    }
}

} // namespace

Oracle::Oracle(const SyntaxTree& syntax) {
    for (const PlacedItem& item : syntax.items()) {
        for (std::size_t index = 0; item->rule && index < item->rule->alternatives.size(); ++index) {
            productions_.push_back({item->rule->name.spelling, &item->rule->alternatives[index].body});
            nonterminals.insert(item->rule->name.spelling);
        }
    }
    untilStable([&] {
        bool grew = false;
        for (const Written& production : productions_) {
            grew |= derives(*production.body, nullable, false) && nullable.insert(production.left).second;
            grew |= derives(*production.body, productive, true) && productive.insert(production.left).second;
        }
        return grew;
    });
    for (std::size_t production = 0; production < productions_.size(); ++production) {
        const Shape shape = number(*productions_[production].body, production);
        absorb(initial_, shape.first);
        for (const int position : shape.last) {
            positions_[position].last = true;
        }
    }
    findSets();
    findStates();
    findContexts();
    for (const auto& state : states) {
        if (!state.first.empty()) {
            findViolations(state.first);
        }
    }
}

bool Oracle::derives(const Expr& expr, const Names& symbols, bool terminalsToo) const {
    const auto child = [&](const Expr& inner) { return derives(inner, symbols, terminalsToo); };
    if (expr.kind == Expr::Kind::Symbol) {
        return nonterminals.contains(expr.symbol.spelling) ? symbols.contains(expr.symbol.spelling) : terminalsToo;
    }
    if (expr.kind == Expr::Kind::Choice) {
        return std::any_of(expr.children.begin(), expr.children.end(), child);
    }
    return (expr.kind == Expr::Kind::Repeat && expr.min == 0) ||
           std::all_of(expr.children.begin(), expr.children.end(), child);
}

Oracle::Shape Oracle::number(const Expr& expr, std::size_t production) {
    if (expr.kind == Expr::Kind::Symbol) {
        const int position = static_cast<int>(positions_.size());
        positions_.push_back({expr.symbol.spelling, production, {}, false});
        return {nullable.contains(expr.symbol.spelling), {position}, {position}};
    }
    const auto link = [&](const State& from, const State& to) {
        for (const int position : from) {
            absorb(positions_[position].next, to);
        }
    };
    Shape shape{.empty = expr.kind != Expr::Kind::Choice};
    for (const Expr& child : expr.children) {
        const Shape part = number(child, production);
        if (expr.kind == Expr::Kind::Choice) {
            absorb(shape.first, part.first);
            absorb(shape.last, part.last);
            shape.empty = shape.empty || part.empty;
            continue;
        }
        link(shape.last, part.first);
        absorb(shape.first, shape.empty ? part.first : State{});
        shape.last = part.empty ? shape.last : State{};
        absorb(shape.last, part.last);
        shape.empty = shape.empty && part.empty;
    }
    if (expr.kind == Expr::Kind::Repeat) {
        link(shape.last, expr.max > 1 ? shape.first : State{});
        shape.empty = shape.empty || expr.min == 0;
    }
    return shape;
}

const Oracle::Name& Oracle::leftOf(int position) const {
    return productions_[positions_[position].production].left;
}

void Oracle::findSets() {
    std::map<Name, Names> whole;
    reachable = {productions_[0].left};
    follow[productions_[0].left] = {"$end"};
    untilStable([&] {
        bool grew = false;
        for (int position = 0; position < static_cast<int>(positions_.size()); ++position) {
            const auto& [symbol, production, next, last] = positions_[position];
            const Name& left = leftOf(position);
            grew |= !nonterminals.contains(symbol) && first[symbol].insert(symbol).second;
            if (initial_.contains(position)) {
                grew |= beginnings[left].insert(symbol).second;
                grew |= absorb(beginnings[left], beginnings[symbol]);
                grew |= absorb(first[left], first[symbol]);
                grew |= last && whole[left].insert(symbol).second;
                grew |= last && absorb(whole[left], whole[symbol]);
            }
            if (reachable.contains(left) && nonterminals.contains(symbol)) {
                grew |= reachable.insert(symbol).second;
                grew |= last && absorb(follow[symbol], follow[left]);
                for (const int follower : next) {
                    grew |= absorb(follow[symbol], first[positions_[follower].symbol]);
                }
            }
        }
        return grew;
    });
    for (const Name& name : nonterminals) {
        if (whole[name].contains(name)) {
            cyclic.insert(name);
        }
    }
}

Oracle::State Oracle::successors(const State& state) const {
    State next = state.empty() ? initial_ : State{};
    for (const int position : state) {
        absorb(next, positions_[position].next);
    }
    std::erase_if(next, [&](int position) {
        const Name& symbol = positions_[position].symbol;
        const bool onlyEmpty = nullable.contains(symbol) && (!first.contains(symbol) || first.at(symbol).empty());
        return onlyEmpty || !reachable.contains(leftOf(position));
    });
    return next;
}

Oracle::State Oracle::move(const State& state, const Name& symbol) const {
    State next = successors(state);
    std::erase_if(next, [&](int position) { return positions_[position].symbol != symbol; });
    return next;
}

void Oracle::findStates() {
    states[{}] = {};
    for (std::deque<State> queue{State{}}; !queue.empty(); queue.pop_front()) {
        Names symbols;
        for (const int position : successors(queue.front())) {
            symbols.insert(positions_[position].symbol);
        }
        for (const Name& symbol : symbols) {
            const auto [entry, isNew] = states.try_emplace(move(queue.front(), symbol), states[queue.front()]);
            if (isNew) {
                entry->second.push_back(symbol);
                queue.push_back(entry->first);
            }
        }
    }
}

void Oracle::findContexts() {
    const Name& start = productions_[0].left;
    const auto addRelated = [&](const Name& name, const Prefix& from, const State& reached) {
        predecessors[name].insert(from);
        Names related;
        for (const int position : reached.empty() ? State{} : successors(reached)) {
            absorb(related, first[positions_[position].symbol]);
        }
        for (const int position : reached) {
            absorb(related, positions_[position].last ? follow[leftOf(position)] : Names{});
        }
        for (const Name& terminal : related) {
            contexts[name].emplace(from, terminal);
        }
    };
    for (const Name& name : nonterminals) {
        if (nullable.contains(name) && first[name].empty()) {
            continue;
        }
        for (const auto& [state, prefix] : states) {
            bool less = state.empty() && (name == start || beginnings[start].contains(name));
            for (const int position : state.empty() ? State{} : successors(state)) {
                less = less || beginnings[positions_[position].symbol].contains(name);
                if (positions_[position].symbol == name) {
                    addRelated(name, prefix, move(state, name));
                }
            }
            if (less) {
                addRelated(name, prefix, move({}, name));
            }
        }
        if (name == start) {
            contexts[name].emplace(Prefix{}, "$end");
        }
    }
}

void Oracle::findViolations(const State& state) {
    const auto report = [&](const Tuple& tuple, bool withLookbackToo) {
        prefixViolations.insert(tuple);
        if (withLookbackToo) {
            lookbackViolations.insert(tuple);
        }
    };
    const auto shareState = [&](int a, int b) { return overlap(predecessors[leftOf(a)], predecessors[leftOf(b)]); };
    for (const int next : successors(state)) {
        const Name& x = positions_[next].symbol;
        for (const int other : successors(state)) {
            const Name& y = positions_[other].symbol;
            if (x != y && beginnings[x].contains(y)) {
                report({"1", x, y}, shareState(next, other));
            }
        }
        for (const int ending : state) {
            if (positions_[ending].last && overlap(follow[leftOf(ending)], first[x])) {
                report({"2", leftOf(ending), x}, shareState(next, ending));
            }
        }
        if (beginnings[x].contains(x)) {
            report({"3", x}, true);
        }
    }
    for (const int a : state) {
        for (const int b : state) {
            if (positions_[a].last && positions_[b].last && positions_[a].production != positions_[b].production &&
                leftOf(a) <= leftOf(b) && overlap(follow[leftOf(a)], follow[leftOf(b)])) {
                report({"4", leftOf(a), leftOf(b)}, overlap(contexts[leftOf(a)], contexts[leftOf(b)]));
            }
        }
    }
}

} // namespace gls::test
