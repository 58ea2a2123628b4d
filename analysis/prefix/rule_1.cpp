// Rule 1: A → w X … and B → w Y …, with X ≠ Y and X ⇒+ Y …. Then both w ≐ Y and w ⋖ Y.

#include "analysis/findings/wording.hpp"
#include "analysis/prefix/rules.hpp"

#include <algorithm>

namespace gls {

namespace {

/// Calls `visit` with each other symbol of the state that `x` can begin with, until it gives false.
template <class Visit> bool forEachBeginning(const PrefixStates& states, StateId state, SymbolId x, Visit visit) {
    const Sets& sets = states.sets();
    const SymbolSet& first = sets.first(x);
    bool mayBeginWithNonterminal = false;
    for (const Transition& y : states[state].transitions) {
        if (sets.grammar().isNonterminal(y.symbol)) {
            mayBeginWithNonterminal =
                mayBeginWithNonterminal || (y.symbol != x && first.includes(sets.first(y.symbol)));
        } else if (first.contains(y.symbol) && !visit(y)) {
            return false;
        }
    }
    if (!mayBeginWithNonterminal) {
        return true;
    }
    IdSet<SymbolId> corners;
    corners.insertAll(sets.leftCorners(x));
    corners.grow([&](SymbolId corner) { corners.insertAll(sets.leftCorners(corner)); });
    return std::all_of(corners.begin(), corners.end(), [&](SymbolId y) {
        const std::optional<StateId> target = states.next(state, y);
        return y == x || !target || visit(Transition{y, *target});
    });
}

/// Looks from the smaller side, so that a state with thousands of symbols is not quadratic.
bool beginsWithRival(const PrefixStates& states, StateId state, SymbolId x) {
    const Sets& sets = states.sets();
    if (!sets.leftCorners(x).empty() || sets.first(x).size() >= states[state].transitions.size()) {
        return !forEachBeginning(states, state, x, [](const Transition&) { return false; });
    }
    bool found = false;
    sets.first(x).forEach([&](SymbolId y) { found = found || states.next(state, y); });
    return found;
}

void findRule1(const PrefixStates& states, StateId state, std::vector<Violation>& violations) {
    if (states[state].transitions.size() < 2) {
        return;
    }
    for (const Transition& x : states[state].transitions) {
        if (states.sets().grammar().isNonterminal(x.symbol) && beginsWithRival(states, state, x.symbol)) {
            addViolations(states, x, 1, violations);
        }
    }
}

bool partnersOfRule1(const PrefixStates& states, StateId state, Clash clash, const ClashVisitor& visit) {
    return forEachBeginning(states, state, clash.symbol, [&](const Transition& y) {
        clash.otherSymbol = y.symbol;
        const std::vector<Position>& positions = states[y.target].positions;
        return std::all_of(positions.begin(), positions.end(), [&](Position position) {
            clash.other = position;
            return visit(clash);
        });
    });
}

std::pair<SymbolId, std::optional<SymbolId>> tupleOfRule1(const Grammar& /*grammar*/, const Clash& clash) {
    return {clash.symbol, clash.otherSymbol};
}

void explainRule1(Reasons& reasons, const Clash& clash, const std::string& prefix, Finding& finding) {
    const Sets& sets = reasons.sets();
    const Grammar& grammar = sets.grammar();
    const std::string& x = grammar.name(clash.symbol);
    const std::string& y = grammar.name(clash.otherSymbol);
    const std::string after = inQuotes(prefix);
    finding.message = joined({x, " can begin with ", y, ", and both can follow ", after, "\nAfter ", after,
                              " the parser cannot tell whether ", y, " stands alone or is the start of ", x, "."});
    finding.notes.push_back({locate(grammar, clash.other),
                             joined({y, " follows ", after, " in ", describe(grammar, clash.other.production)})});
    reasons.noteDerivation(clash.symbol, clash.otherSymbol, finding);
}

} // namespace

const InspectionRule inspectionRule1{findRule1, partnersOfRule1, leftPartsShareState, tupleOfRule1, explainRule1};

} // namespace gls
