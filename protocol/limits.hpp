#pragma once

#include <cstddef>

namespace gls::limits {

inline constexpr std::size_t messageBytes = std::size_t{128} << 20U;
inline constexpr std::size_t headerLineBytes = 4096;
/// Arrays and objects within one another in a message.
inline constexpr std::size_t jsonNesting = 256;
/// Values in a message. Each takes many times its text in memory.
inline constexpr std::size_t jsonValues = 10'000'000;
/// With this much output unread, diagnostics wait, and only the latest are sent.
inline constexpr std::size_t congestedBytes = std::size_t{1} << 20U;
/// With this much output unread, the client is taken for dead.
inline constexpr std::size_t unreadBytes = std::size_t{256} << 20U;

} // namespace gls::limits
