#pragma once

#include "analysis/syntax/item.hpp"

namespace gls::antlr {

/// Reports what ANTLR refuses in a rule taken alone. `signature` is the text between its name and its colon.
void checkRule(const Rule& rule, std::string_view signature, std::vector<Finding>& problems);

} // namespace gls::antlr
