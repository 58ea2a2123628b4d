#include "analysis/lr/state_splitting.hpp"

#include "analysis/lr/machine.hpp"
#include "analysis/plain/limits.hpp"

#include <deque>

namespace gls::lr {

namespace {

class StateSplitter {
  public:
    StateSplitter(Machine& machine, const LookaheadGraph& graph, std::vector<TokenSetId> disputed,
                  Cancellation cancellation)
        : machine_(machine), automaton_(machine.automaton), tokens_(machine.tokens), graph_(graph),
          cancellation_(cancellation), tracked_(std::move(disputed)), ranks_(machine.items.size()),
          copiesOf_(automaton_.size()), splittable_(automaton_.size()) {
        traceLookaheads();
        for (std::uint32_t index = 0; index < automaton_.size(); ++index) {
            addCopy(idAt<LrStateId>(index));
        }
    }

    void run() {
        // A state that tracks nothing has one copy, whatever leads to it.
        for (std::uint32_t index = 0; index < automaton_.size(); ++index) {
            if (!splittable_[index]) {
                contexts_[index].lookaheads.resize(automaton_.kernel(idAt<LrStateId>(index)).size());
                schedule(idAt<LrStateId>(index));
            }
        }
        while (!queue_.empty()) {
            cancellation_.throwIfRequested();
            const LrStateId state = queue_.front();
            queue_.pop_front();
            contexts_[indexOf(state)].queued = false;
            visit(state);
        }
        machine_.automaton.split(copies_);
    }

  private:
    using Node = LookaheadGraph::Node;

    struct Context {
        /// One for each item of the kernel.
        std::vector<TokenSetId> lookaheads;
        bool queued = false;
    };

    void traceLookaheads() {
        std::vector<Groups<Node>::Entry> backwards;
        Groups<Node> withinState;
        for (Node node = 0; node < graph_.size(); ++node) {
            const bool inKernel = graph_.item(node).has_value();
            for (const Node source : graph_.sources(node)) {
                backwards.emplace_back(source, node);
                if (!inKernel) {
                    withinState.add(source);
                }
            }
            withinState.close();
            always_.push_back(graph_.read(node));
            if (inKernel) {
                ranks_.add(idAt<PlainSymbolId>(node - graph_.firstNode(graph_.state(node))));
            }
            inherited_.push_back(ranks_.take());
        }
        tokens_.propagate({graph_.size(), backwards}, tracked_, cancellation_);
        tokens_.propagate(withinState, always_, cancellation_);
        ranks_.propagate(withinState, inherited_, cancellation_);
        for (Node node = 0; node < graph_.size(); ++node) {
            if (graph_.item(node) && tokens_.common(tracked_[node], graph_.lookahead(node)) != noTokens) {
                splittable_[indexOf(graph_.state(node))] = true;
            }
        }
    }

    LrStateId addCopy(LrStateId core) {
        copies_.push_back({core});
        contexts_.emplace_back();
        checkStateCount(copies_.size());
        return idAt<LrStateId>(copies_.size() - 1);
    }

    void schedule(LrStateId state) {
        if (!std::exchange(contexts_[indexOf(state)].queued, true)) {
            queue_.push_back(state);
        }
    }

    void visit(LrStateId state) {
        const LrStateId core = copies_[indexOf(state)].core;
        const std::vector<TokenSetId> kernel = contexts_[indexOf(state)].lookaheads;
        const Node first = graph_.firstNode(core);
        std::vector<std::optional<TokenSetId>> known(kernel.size() + automaton_.nonterminals(core).size());
        const auto lookaheadOf = [&](Node node) {
            if (!known[node - first]) {
                tokens_.add(always_[node]);
                for (const TokenWord& word : ranks_.words(inherited_[node])) {
                    word.forEach([&](PlainSymbolId rank) { tokens_.add(kernel[indexOf(rank)]); });
                }
                known[node - first] = tokens_.take();
            }
            return *known[node - first];
        };

        std::vector<Move> moves;
        std::vector<TokenSetId> arriving;
        automaton_.forEachMove(core, [&](Move move) {
            if (!splittable_[indexOf(move.target)]) {
                return;
            }
            arriving.clear();
            Node node = graph_.firstNode(move.target);
            for (const ItemIndex item : automaton_.kernel(move.target)) {
                arriving.push_back(tokens_.common(lookaheadOf(graph_.nodeOf(core, item - 1)), tracked_[node++]));
            }
            moves.push_back({move.symbol, place(move.target, arriving)});
        });
        copies_[indexOf(state)].moves = std::move(moves);
    }

    /// The tokens that some item has in `first` and lacks in `second`.
    TokenSetId surplus(const std::vector<TokenSetId>& first, const std::vector<TokenSetId>& second) {
        work_ += first.size();
        checkTableEntries(work_);
        for (std::size_t rank = 0; rank < first.size(); ++rank) {
            tokens_.add(tokens_.without(first[rank], second[rank]));
        }
        return tokens_.take();
    }

    /// The copy of `core` that takes these lookaheads.
    LrStateId place(LrStateId core, const std::vector<TokenSetId>& arriving) {
        std::vector<LrStateId>& copies = copiesOf_[indexOf(core)];
        std::optional<LrStateId> chosen;
        for (const LrStateId copy : copies) {
            const std::vector<TokenSetId>& present = contexts_[indexOf(copy)].lookaheads;
            const TokenSetId added = surplus(arriving, present);
            if (added == noTokens) {
                return copy;
            }
            if (!chosen && tokens_.common(added, surplus(present, arriving)) == noTokens) {
                chosen = copy;
            }
        }
        if (!chosen) {
            chosen = copies.empty() ? core : addCopy(core);
            copies.push_back(*chosen);
        }
        std::vector<TokenSetId>& present = contexts_[indexOf(*chosen)].lookaheads;
        present.resize(arriving.size());
        for (std::size_t rank = 0; rank < present.size(); ++rank) {
            tokens_.add(present[rank]);
            tokens_.add(arriving[rank]);
            present[rank] = tokens_.take();
        }
        schedule(*chosen);
        return *chosen;
    }

    Machine& machine_;
    const Automaton& automaton_;
    TokenSets& tokens_;
    const LookaheadGraph& graph_;
    Cancellation cancellation_;

    // For each node: the tokens that flow from it to a conflict, those that it has in every copy of its
    // state, and the kernel items whose lookaheads it has besides, as a set in `ranks_`.
    std::vector<TokenSetId> tracked_;
    std::vector<TokenSetId> always_;
    std::vector<TokenSetId> inherited_;
    TokenSets ranks_;

    std::vector<Automaton::Copy> copies_;
    std::vector<Context> contexts_;
    std::vector<std::vector<LrStateId>> copiesOf_;
    std::vector<bool> splittable_;
    std::deque<LrStateId> queue_;
    std::size_t work_ = 0;
};

} // namespace

void splitStates(Machine& machine, const LookaheadGraph& graph, std::vector<TokenSetId> disputed,
                 Cancellation cancellation) {
    StateSplitter(machine, graph, std::move(disputed), cancellation).run();
}

} // namespace gls::lr
