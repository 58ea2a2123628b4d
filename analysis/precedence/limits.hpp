#pragma once

#include "analysis/support/cancellation.hpp"

#include <cstddef>

namespace gls {

namespace limits {

/// Relations and machine entries that one check of a precedence class may build.
inline constexpr std::size_t precedenceWork = 10'000'000;
/// The same for the search for the fewest forward states, after which the best so far stands.
inline constexpr std::size_t labellingWork = 500'000;
/// Pairs, states and moves that each part of a labelled matrix's legend lists.
inline constexpr std::size_t legendLines = 200;

} // namespace limits

struct PrecedenceLimitReached : std::exception {
    [[nodiscard]] const char* what() const noexcept override {
        return "the precedence relations need more than the limit of 10,000,000 entries";
    }
};

/// Counts work, and throws when it is cancelled or over its limit.
class PrecedenceBudget {
  public:
    explicit PrecedenceBudget(Cancellation cancellation, std::size_t limit = limits::precedenceWork)
        : cancellation_(cancellation), left_(limit) {}

    void spend(std::size_t work) {
        cancellation_.throwIfRequested();
        if (work > left_) {
            throw PrecedenceLimitReached{};
        }
        left_ -= work;
    }
    [[nodiscard]] Cancellation cancellation() const { return cancellation_; }

  private:
    Cancellation cancellation_;
    std::size_t left_;
};

} // namespace gls
