#include "tests/support/manifest.hpp"

#include "tests/support/cases.hpp"

#include <cstdlib>
#include <sstream>

namespace gls::test {

std::vector<std::map<std::string, std::string>> manifestRows() {
    const char* variable = std::getenv("GRAMMAR_CORPUS");
    if (variable == nullptr) {
        return {};
    }
    const std::string folder = std::string(variable) + '/';
    std::istringstream lines(readFile(folder + "manifest.tsv"));
    std::string heading;
    std::getline(lines, heading);
    std::vector<std::map<std::string, std::string>> rows;
    for (std::string line; std::getline(lines, line);) {
        std::istringstream names(heading);
        std::istringstream cells(line);
        std::map<std::string, std::string>& row = rows.emplace_back();
        for (std::string name; std::getline(names, name, '\t');) {
            std::getline(cells, row[name], '\t');
        }
        row["local"] = folder + row["file"];
    }
    return rows;
}

} // namespace gls::test
