#include "analysis/grammar/symbol_table.hpp"

namespace gls {

std::optional<SymbolId> SymbolTable::find(const std::string& key) const {
    const auto found = byKey_.find(key);
    return found == byKey_.end() ? std::nullopt : std::optional(found->second);
}

SymbolId SymbolTable::intern(const std::string& key) {
    const auto [entry, isNew] = byKey_.try_emplace(key);
    if (isNew) {
        if (free_.empty()) {
            entry->second = symbols_.append({});
        } else {
            entry->second = free_.back();
            free_.pop_back();
        }
        symbols_[entry->second].key = key;
        symbols_[entry->second].live = true;
    }
    return entry->second;
}

void SymbolTable::release(SymbolId id) {
    byKey_.erase(symbols_[id].key);
    symbols_[id] = {};
    free_.push_back(id);
}

} // namespace gls
