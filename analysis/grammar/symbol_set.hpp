#pragma once

#include "analysis/grammar/ids.hpp"

#include <bit>

namespace gls {

/// A bit vector that stores only its non-zero words, so a small set is small in any grammar.
class SymbolSet {
  public:
    void insert(SymbolId symbol);
    void insert(const SymbolSet& other);
    void clear() { words_.clear(); }

    [[nodiscard]] bool contains(SymbolId symbol) const;
    [[nodiscard]] bool meets(const SymbolSet& other) const;
    [[nodiscard]] bool includes(const SymbolSet& other) const;
    [[nodiscard]] SymbolSet intersection(const SymbolSet& other) const;
    [[nodiscard]] bool empty() const { return words_.empty(); }
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] std::size_t words() const { return words_.size(); }
    [[nodiscard]] std::size_t hash() const;
    [[nodiscard]] std::vector<SymbolId> members() const;

    template <class Visit> void forEach(const Visit& visit) const {
        for (const Word& word : words_) {
            for (std::uint64_t bits = word.bits; bits != 0; bits &= bits - 1) {
                visit(idAt<SymbolId>((word.index * 64) + static_cast<std::uint32_t>(std::countr_zero(bits))));
            }
        }
    }

    friend bool operator==(const SymbolSet&, const SymbolSet&) = default;

  private:
    struct Word {
        std::uint32_t index = 0;
        std::uint64_t bits = 0;

        friend bool operator==(const Word&, const Word&) = default;
    };

    [[nodiscard]] std::size_t firstWordFrom(std::uint32_t index) const;

    std::vector<Word> words_;
};

} // namespace gls
