#include "server/core/features.hpp"

namespace gls {

void addEditingFeatures(Features& features);

void addAllFeatures(Features& features) {
    addEditingFeatures(features);
}

} // namespace gls
