#include "server/core/features.hpp"

namespace gls {

void addEditingFeatures(Features& features);
void addCodeActions(Features& features);
void addGrammarRequests(Features& features);

void addAllFeatures(Features& features) {
    addEditingFeatures(features);
    addCodeActions(features);
    addGrammarRequests(features);
}

} // namespace gls
