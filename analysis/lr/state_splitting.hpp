#pragma once

#include "analysis/lr/lookahead_graph.hpp"

namespace gls::lr {

/// Turns an LR(0) automaton into a minimal LR(1) one, by copying the states where merging would make a conflict.
///
/// It follows Pager's construction, but as IELR does, it tracks only the lookaheads that reach a
/// reduce/reduce conflict of LALR(1). Two states merge if, for each token, the items that have it in one all
/// have it in the other. So reductions meet on a token only where they do in some canonical LR(1) state.
///
/// `disputed` holds, for each node of `graph`, the tokens on which it reduces while another item does too.
/// Afterwards `graph` is out of date.
void splitStates(Machine& machine, const LookaheadGraph& graph, std::vector<TokenSetId> disputed,
                 Cancellation cancellation);

} // namespace gls::lr
