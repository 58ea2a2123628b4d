#include "analysis/grammar/production_store.hpp"

#include "analysis/grammar/vocabulary.hpp"
#include "analysis/support/lists.hpp"

#include <utility>

namespace gls {

namespace {

std::size_t contentHash(const Production& production) {
    return static_cast<std::size_t>(mixHash(production.right.hash(), indexOf(production.left)));
}

} // namespace

void ProductionStore::withdraw(ItemRef item) {
    auto& byItem = grammar_->productionsIn_[item.file];
    if (indexOf(item.item) < byItem.size()) {
        withdraw(byItem[item.item]);
    }
}

void ProductionStore::withdrawAll() {
    for (auto& byItem : grammar_->productionsIn_) {
        for (std::vector<ProductionId>& productions : byItem) {
            withdraw(productions);
        }
    }
    grammar_->productionsIn_.assign(grammar_->dependencies_.size() + 1, {});
}

void ProductionStore::withdraw(std::vector<ProductionId>& productions) {
    for (const ProductionId id : productions) {
        withdrawnByHash_[contentHash(grammar_->productions_[id])].push_back(id);
    }
    productions.clear();
}

void ProductionStore::enter(ItemRef item, SymbolId left) {
    auto& byItem = grammar_->productionsIn_[item.file];
    byItem.growTo(indexOf(item.item) + 1);
    const std::vector<Alternative>& alternatives = grammar_->item(item)->rule->alternatives;
    byItem[item.item].reserve(alternatives.size());
    for (std::uint32_t index = 0; index < alternatives.size(); ++index) {
        Production production{.left = left, .origin = item, .alternative = index, .live = true};
        production.right = RightPart(grammar_->vocabulary_->patternOf(alternatives[index].body), production.places);
        byItem[item.item].push_back(place(std::move(production)));
    }
}

ProductionId ProductionStore::place(Production production) {
    auto& productions = grammar_->productions_;
    const auto bucket = withdrawnByHash_.find(contentHash(production));
    if (bucket != withdrawnByHash_.end()) {
        for (ProductionId& candidate : bucket->second) {
            if (productions[candidate].left == production.left && productions[candidate].right == production.right) {
                const ProductionId id = std::exchange(candidate, bucket->second.back());
                bucket->second.pop_back();
                productions[id] = std::move(production);
                return id;
            }
        }
    }
    if (free_.empty()) {
        return added_.emplace_back(productions.append(std::move(production)));
    }
    const ProductionId id = free_.back();
    free_.pop_back();
    productions[id] = std::move(production);
    return added_.emplace_back(id);
}

GrammarChange ProductionStore::finish() {
    Grammar& grammar = *grammar_;
    grammar.productionsOf_.growTo(grammar.symbols_.capacity());
    grammar.uses_.growTo(grammar.symbols_.capacity());

    GrammarChange change{.added = std::exchange(added_, {})};
    for (const auto& bucket : std::exchange(withdrawnByHash_, {})) {
        appendAll(change.removed, bucket.second);
    }
    std::vector<SymbolId> touched;
    for (const ProductionId id : change.removed) {
        Production& production = grammar.productions_[id];
        production.live = false;
        touched.push_back(production.left);
        appendAll(touched, production.right.symbols());
    }
    sortAndDeduplicate(touched);
    const auto isDead = [&](ProductionId id) { return !grammar.productions_[id].live; };
    for (const SymbolId symbol : touched) {
        std::erase_if(grammar.productionsOf_[symbol], isDead);
        std::erase_if(grammar.uses_[symbol], isDead);
    }

    for (const ProductionId id : change.added) {
        const Production& production = grammar.productions_[id];
        grammar.productionsOf_[production.left].push_back(id);
        for (const SymbolId symbol : production.right.symbols()) {
            if (grammar.uses_[symbol].empty() || grammar.uses_[symbol].back() != id) {
                grammar.uses_[symbol].push_back(id);
            }
        }
    }

    for (const ProductionId id : std::exchange(retired_, change.removed)) {
        grammar.productions_[id] = {};
        free_.push_back(id);
    }
    return change;
}

} // namespace gls
