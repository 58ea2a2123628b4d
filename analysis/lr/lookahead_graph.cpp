#include "analysis/lr/lookahead_graph.hpp"

#include "analysis/lr/machine.hpp"
#include "analysis/plain/limits.hpp"

#include <algorithm>

namespace gls::lr {

namespace {

template <class Value> std::uint32_t rankIn(std::span<const Value> sorted, Value value) {
    return static_cast<std::uint32_t>(std::lower_bound(sorted.begin(), sorted.end(), value) - sorted.begin());
}

/// Splitting can leave copies that nothing leads to any more. They must not lend their lookaheads to others.
std::vector<LrStateId> connectedStates(const Machine& machine) {
    const Automaton& automaton = machine.automaton;
    const bool split =
        automaton.size() > 0 && indexOf(automaton.core(idAt<LrStateId>(automaton.size() - 1))) != automaton.size() - 1;
    std::vector<LrStateId> states(split ? machine.grammar.starts().size() : automaton.size());
    for (std::size_t index = 0; index < states.size(); ++index) {
        states[index] = idAt<LrStateId>(index);
    }
    std::vector<bool> seen(automaton.size());
    UntakenMoves untaken;
    for (std::size_t index = 0; split && index < states.size(); ++index) {
        untaken.offer(automaton, states[index], [&](Move move) {
            if (!seen[indexOf(move.target)]) {
                seen[indexOf(move.target)] = true;
                states.push_back(move.target);
            }
            return true;
        });
    }
    return states;
}

} // namespace

LookaheadGraph::LookaheadGraph(Machine& machine, bool everywhere, Cancellation cancellation)
    : automaton_(&machine.automaton), items_(&machine.items) {
    const Automaton& automaton = machine.automaton;
    const Items& items = machine.items;
    std::vector<std::uint8_t> leftOut(automaton.size());
    for (std::uint32_t index = 0; index < automaton.size(); ++index) {
        const auto state = idAt<LrStateId>(index);
        states_.resize(states_.size() + automaton.kernel(state).size() + automaton.nonterminals(state).size(), state);
        checkTableEntries(states_.size() * 2);
        firstNodes_.push_back(static_cast<Node>(states_.size()));
        leftOut[index] = !everywhere && machine.onlyReduces(state) ? 1 : 0;
    }
    const auto matters = [&](Move move) {
        return move.target != noState &&
               (leftOut[indexOf(move.target)] == 0 || !machine.grammar.isTerminal(move.symbol));
    };

    const std::vector<TokenSetId> readIn = readSets(machine, cancellation);
    read_.resize(size());
    std::vector<std::optional<std::vector<Move>>> sharedMoves(automaton.closureCount());
    IndexedBy<PlainSymbolId, Node> nodeOfNonterminal(machine.grammar.symbolCount());
    std::vector<Groups<Node>::Entry> edges;
    for (const LrStateId state : connectedStates(machine)) {
        cancellation.throwIfRequested();
        std::optional<std::vector<Move>>& shared = sharedMoves[automaton.closure(state)];
        if (!shared) {
            const std::span<const Move> all = automaton.sharedMoves(state);
            std::copy_if(all.begin(), all.end(), std::back_inserter(shared.emplace()), matters);
        }
        const std::span<const ItemIndex> kernel = automaton.kernel(state);
        Node node = firstNode(state) + static_cast<Node>(kernel.size());
        for (const PlainSymbolId nonterminal : automaton.nonterminals(state)) {
            nodeOfNonterminal[nonterminal] = node++;
        }
        automaton.forEachMove(state, *shared, [&](Move move) {
            if (!matters(move)) {
                return;
            }
            const bool isGoto = !machine.grammar.isTerminal(move.symbol);
            if (isGoto) {
                read_[nodeOfNonterminal[move.symbol]] = readIn[indexOf(move.target)];
            }
            Node next = firstNode(move.target);
            for (const ItemIndex item : automaton.kernel(move.target)) {
                const Node source = items.dot(item) == 1 && !items.isAccept(item)
                                        ? nodeOfNonterminal[items.left(item)]
                                        : firstNode(state) + rankIn(kernel, item - 1);
                edges.emplace_back(next++, source);
                if (isGoto && items.restCost(item) == 0) {
                    edges.emplace_back(nodeOfNonterminal[move.symbol], source);
                }
            }
        });
        checkTableEntries(edges.size());
    }
    sources_ = {size(), edges};
    edges = std::vector<Groups<Node>::Entry>();
    lookaheads_ = read_;
    machine.tokens.propagate(sources_, lookaheads_, cancellation);
}

/// For each state that follows a nonterminal, what it shifts, at once or after nullable nonterminals.
std::vector<TokenSetId> LookaheadGraph::readSets(Machine& machine, Cancellation cancellation) const {
    std::vector<TokenSetId> sets(automaton_->size());
    Groups<std::uint32_t> pastNullable;
    for (std::uint32_t index = 0; index < automaton_->size(); ++index) {
        const auto state = idAt<LrStateId>(index);
        if (!machine.isInitial(state) && !machine.grammar.isTerminal(machine.entrance(state))) {
            sets[index] = machine.shifts(state);
            for (const PlainSymbolId nonterminal : automaton_->nonterminals(state)) {
                if (machine.yields.nullable(nonterminal)) {
                    pastNullable.add(indexOf(automaton_->target(state, nonterminal)));
                }
            }
        }
        pastNullable.close();
    }
    machine.tokens.propagate(pastNullable, sets, cancellation);
    return sets;
}

LookaheadGraph::Node LookaheadGraph::nodeOf(LrStateId state, ItemIndex item) const {
    const std::span<const ItemIndex> kernel = automaton_->kernel(state);
    if (items_->dot(item) > 0 || items_->isAccept(item)) {
        return firstNode(state) + rankIn(kernel, item);
    }
    return firstNode(state) + static_cast<Node>(kernel.size()) +
           rankIn(automaton_->nonterminals(state), items_->left(item));
}

std::optional<ItemIndex> LookaheadGraph::item(Node node) const {
    const std::span<const ItemIndex> kernel = automaton_->kernel(state(node));
    const std::uint32_t rank = node - firstNode(state(node));
    return rank < kernel.size() ? std::optional(kernel[rank]) : std::nullopt;
}

} // namespace gls::lr
