#pragma once

#include "analysis/document/document.hpp"
#include "analysis/tables/flowchart.hpp"
#include "protocol/json.hpp"

namespace gls::report {

/// Sets the report's `rules`, `states`, `sets` and `names`, and adds to its `notices` what a limit left out.
void addRules(Json& report, const Document& document, Cancellation cancellation);

[[nodiscard]] Json flowchartJson(const Flowchart& flowchart);

} // namespace gls::report
