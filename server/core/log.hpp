#pragma once

#include <string>

namespace gls {

/// Until this is called nothing is logged. An empty path means standard error.
void startLog(const std::string& path);
void logInfo(const std::string& message);
void logProblem(const std::string& message);

} // namespace gls
