#include "analysis/tables/flowchart.hpp"

#include "analysis/findings/wording.hpp"
#include "analysis/prefix/inspection.hpp"
#include "analysis/prefix/relations.hpp"
#include "analysis/tables/limits.hpp"
#include "analysis/tables/state_numbers.hpp"

#include <map>

namespace gls {
namespace {

class FlowchartBuilder {
  public:
    FlowchartBuilder(const Document& document, Cancellation cancellation)
        : document_(&document), states_(&document.states()), cancellation_(cancellation), numbers_(*states_),
          labels_(stateLabels(*states_)), statesOf_(document.grammar().symbols().capacity()) {
        for (const StateId state : numbers_.inOrder()) {
            for (const Position position : (*states_)[state].positions) {
                std::vector<StateId>& own = statesOf_[document.grammar().production(position.production).left];
                if (own.empty() || own.back() != state) {
                    own.push_back(state);
                }
            }
        }
    }

    Flowchart build(std::optional<SymbolId> around) {
        const std::vector<StateId>& shown = around ? statesOf_[*around] : numbers_.inOrder();
        Flowchart chart;
        places_.clear();
        for (const StateId state : shown) {
            places_.emplace(state, static_cast<std::uint32_t>(chart.nodes.size()));
            chart.nodes.push_back(nodeFor(state, around));
        }
        for (const StateId state : shown) {
            Arrivals arrivals;
            for (const Transition& transition : (*states_)[state].transitions) {
                arrive(arrivals, transition.target, transition.symbol);
            }
            addEdges(chart, state, arrivals, false);
        }
        for (auto state = shown.begin(); state != shown.end() && !chart.cut; ++state) {
            cancellation_.throwIfRequested();
            Arrivals arrivals;
            relationsOf(*states_, *state).less.forEach([&](SymbolId symbol) {
                if (const std::optional<StateId> entry = states_->entry(symbol)) {
                    arrive(arrivals, *entry, symbol);
                }
            });
            chart.cut = !arrivals.empty() && chart.edges.size() + arrivals.size() > limits::flowchartEdges;
            if (!chart.cut) {
                addEdges(chart, *state, arrivals, true);
            }
        }
        return chart;
    }

  private:
    /// The symbols on which each node is reached.
    using Arrivals = std::map<std::uint32_t, SymbolSet>;

    Flowchart::Node nodeFor(StateId state, std::optional<SymbolId> around) {
        const Grammar& grammar = document_->grammar();
        Flowchart::Node node{numbers_.of(state), labels_[state]};
        node.conflict = state != initialState && !document_->inspection().in(state).empty();
        std::vector<ProductionId> endings = (*states_)[state].endings;
        if (around && endings.size() > limits::cellEntries) {
            std::erase_if(endings, [&](ProductionId ending) { return grammar.production(ending).left != *around; });
        }
        for (const ProductionId ending : grammar.inTextOrder(std::move(endings))) {
            const SymbolId left = grammar.production(ending).left;
            const auto [follow, fresh] = follows_.try_emplace(left);
            if (fresh) {
                follow->second = listOf(grammar, document_->sets().follow(left));
            }
            node.reductions.push_back({ending, describe(grammar, ending), follow->second});
        }
        return node;
    }

    void arrive(Arrivals& arrivals, StateId target, SymbolId symbol) const {
        if (const auto place = places_.find(target); place != places_.end()) {
            arrivals[place->second].insert(symbol);
        }
    }

    void addEdges(Flowchart& chart, StateId from, const Arrivals& arrivals, bool push) const {
        for (const auto& [target, symbols] : arrivals) {
            chart.edges.push_back({places_.at(from), target, listOf(document_->grammar(), symbols), push});
        }
    }

    const Document* document_;
    const PrefixStates* states_;
    Cancellation cancellation_;
    StateNumbers numbers_;
    IndexedBy<StateId, std::string> labels_;
    IndexedBy<SymbolId, std::vector<StateId>> statesOf_;
    std::unordered_map<SymbolId, std::string> follows_;
    std::unordered_map<StateId, std::uint32_t> places_;
};

/// Graphviz reads backslash escapes and HTML entities even in a quoted label.
std::string dotString(std::string_view text) {
    std::string quoted = "\"";
    for (const char byte : text) {
        if (byte == '"' || byte == '\\') {
            quoted.append({'\\', byte});
        } else if (byte == '&') {
            quoted += "&amp;";
        } else if (byte == '\n') {
            quoted += "\\n";
        } else {
            quoted += static_cast<unsigned char>(byte) < 0x20 ? ' ' : byte;
        }
    }
    return quoted + "\"";
}

} // namespace

Flowchart flowchartOf(const Document& document, std::optional<SymbolId> around, Cancellation cancellation) {
    return FlowchartBuilder(document, cancellation).build(around);
}

std::vector<Flowchart> flowchartsAround(const Document& document, std::span<const SymbolId> nonterminals,
                                        Cancellation cancellation) {
    FlowchartBuilder builder(document, cancellation);
    std::vector<Flowchart> charts;
    charts.reserve(nonterminals.size());
    for (const SymbolId nonterminal : nonterminals) {
        charts.push_back(builder.build(nonterminal));
    }
    return charts;
}

std::string flowchartAsDot(const Flowchart& flowchart) {
    std::string dot = "digraph flowchart {\n    rankdir=LR;\n    node [shape=box, style=rounded];\n";
    if (flowchart.cut) {
        dot += "    label=" +
               dotString("Some ⋖ edges are left out: the limit is " + counted(limits::flowchartEdges, "edge")) + ";\n";
    }
    const auto id = [&](std::uint32_t node) { return "s" + std::to_string(flowchart.nodes[node].number); };
    for (std::uint32_t index = 0; index < flowchart.nodes.size(); ++index) {
        const Flowchart::Node& node = flowchart.nodes[index];
        std::string label = std::to_string(node.number) + ": " + node.label;
        for (const Flowchart::Reduction& reduction : node.reductions) {
            label.append("\n⋗ ").append(reduction.lookaheads).append(": ").append(reduction.text);
        }
        dot.append("    ").append(id(index)).append(" [label=").append(dotString(label));
        dot += node.conflict ? ", color=red, penwidth=2];\n" : "];\n";
    }
    for (const Flowchart::Edge& edge : flowchart.edges) {
        dot.append("    ").append(id(edge.from)).append(" -> ").append(id(edge.to)).append(" [label=");
        dot.append(dotString((edge.push ? "⋖ " : "≐ ") + edge.label)).append(edge.push ? ", style=dashed];\n" : "];\n");
    }
    return dot + "}\n";
}

} // namespace gls
