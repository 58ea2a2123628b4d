#include "analysis/classes/grammar_class.hpp"
#include "analysis/parsing/input_reader.hpp"
#include "analysis/sets/sets.hpp"
#include "tests/analysis/parsing/reading.hpp"

#include <catch2/catch.hpp>

namespace gls::test {

TEST_CASE("exponentially many empty phrases stop at a limit that fits the input", "[parsing]") {
    std::string text = "S -> N0 z\n";
    for (int level = 0; level < 60; ++level) {
        const std::string next = " N" + std::to_string(level + 1);
        text.append("N").append(std::to_string(level)).append(" ->").append(next).append(next).append("\n");
    }
    const Document document("g.bnf", text + "N60 -> ε\n");
    for (const char* parser : {"prefix", "slr1", "earley"}) {
        CHECK(reading(document, "z", parser) ==
              "the tree is over the limit of 1,001,000 nodes for an input of 1 token");
    }
}

} // namespace gls::test
