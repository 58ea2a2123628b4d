#include "analysis/prefix/clashes.hpp"
#include "tests/support/cases.hpp"

#include <catch2/catch.hpp>

#include <cstdlib>
#include <sstream>

namespace gls::test {

TEST_CASE("real grammars have the violation counts of their manifest", "[prefix][corpus]") {
    const char* folder = std::getenv("GRAMMAR_CORPUS");
    if (folder == nullptr) {
        return;
    }
    std::istringstream manifest(readFile(std::string(folder) + "/manifest.tsv"));
    for (std::string line; std::getline(manifest, line);) {
        std::vector<std::string> cells;
        std::istringstream row(line);
        for (std::string cell; std::getline(row, cell, '\t');) {
            cells.push_back(cell);
        }
        if (cells.size() < 14 || cells[0] == "file") {
            continue;
        }
        INFO(cells[0]);
        const Document document(cells[0], readFile(std::string(folder) + "/" + cells[0]));
        const auto counts = [&](InspectionVariant variant) {
            std::array<int, 4> byRule{};
            for (const ViolationTuple& tuple : violationTuples(document, variant).tuples) {
                ++byRule.at(tuple.rule - 1);
            }
            std::ostringstream text;
            text << byRule[0] << ' ' << byRule[1] << ' ' << byRule[2] << ' ' << byRule[3];
            return text.str();
        };
        CHECK(counts(InspectionVariant::Prefix) == cells[12]);
        CHECK(counts(InspectionVariant::Lookback) == cells[13]);
    }
}

} // namespace gls::test
