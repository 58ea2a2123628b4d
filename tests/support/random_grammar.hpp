#pragma once

#include <cstdint>
#include <random>
#include <string>

namespace gls::test {

/// Unlike the standard distributions, it gives the same numbers with every library.
class Random {
  public:
    explicit Random(std::uint32_t seed) : engine_(seed) {}

    std::size_t below(std::size_t bound) { return engine_() % bound; }
    bool percent(std::size_t chance) { return below(100) < chance; }
    template <class List> const auto& pick(const List& list) { return list[below(std::size(list))]; }

  private:
    std::mt19937 engine_;
};

struct GrammarShape {
    std::size_t nonterminals = 4;
    std::size_t terminals = 4;
    std::size_t alternatives = 3;
    std::size_t length = 3;
    /// Some alternatives are ε.
    bool empty = false;
    /// Every rule is reachable and productive, and none derives itself through unit productions.
    bool proper = true;
};

/// Spaced BNF over S, A, B … and a, b, c …. The figures in `shape` are the most there may be.
[[nodiscard]] std::string randomBnf(Random& random, const GrammarShape& shape = {});

/// W3C EBNF with groups, `?`, `*` and `+`, and a comment that makes S the start symbol.
[[nodiscard]] std::string randomEbnf(Random& random, const GrammarShape& shape = {});

} // namespace gls::test
