#include "server/core/features.hpp"

namespace gls {

void addAllFeatures([[maybe_unused]] Features& features) {}

} // namespace gls
