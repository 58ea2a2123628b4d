#include "analysis/sets/derivability.hpp"

namespace gls {

std::vector<SymbolId> Derivability::update(const GrammarChange& change, const std::vector<SymbolId>& flipped) {
    while (holds_.size() < grammar_->symbols().capacity()) {
        holds_.append(terminalsHold_ ? 1 : 0);
    }
    proof_.growTo(holds_.size());
    retract(change, flipped);

    std::vector<SymbolId> gained;
    for (const SymbolId symbol : flipped) {
        if (terminalsHold_ && !grammar_->isNonterminal(symbol)) {
            holds_[symbol] = 1;
            gained.push_back(symbol);
        }
    }
    round_.insertAll(change.added);
    for (const SymbolId symbol : lost_) {
        round_.insertAll(grammar_->productionsOf(symbol));
    }
    for (std::size_t passedOn = 0; !round_.empty() || passedOn < gained.size();) {
        for (const ProductionId id : round_) {
            const Production& production = grammar_->production(id);
            if (!holds(production.left) && proves(production)) {
                holds_[production.left] = 1;
                proof_[production.left] = id;
                gained.push_back(production.left);
            }
        }
        round_.clear();
        for (; passedOn < gained.size(); ++passedOn) {
            round_.insertAll(grammar_->uses(gained[passedOn]));
        }
    }

    std::erase_if(gained, [&](SymbolId symbol) { return lost_.contains(symbol); });
    for (const SymbolId symbol : lost_) {
        if (!holds(symbol)) {
            gained.push_back(symbol);
        }
    }
    lost_.clear();
    return gained;
}

void Derivability::retract(const GrammarChange& change, const std::vector<SymbolId>& flipped) {
    const auto retractProof = [&](ProductionId id) {
        const SymbolId left = grammar_->production(id).left;
        if (proof_[left] == id) {
            lost_.insert(left);
        }
    };
    for (const ProductionId id : change.removed) {
        retractProof(id);
    }
    for (const SymbolId symbol : flipped) {
        if (grammar_->isNonterminal(symbol) && holds(symbol)) {
            lost_.insert(symbol);
        }
    }
    lost_.grow([&](SymbolId symbol) {
        holds_[symbol] = 0;
        proof_[symbol].reset();
        for (const ProductionId id : grammar_->uses(symbol)) {
            retractProof(id);
        }
    });
}

bool Derivability::proves(const Production& production) const {
    const RightPart& right = production.right;
    return right.walk(0, [&](std::uint32_t step) { return holds(right.symbolsAt(step)[0]); });
}

} // namespace gls
