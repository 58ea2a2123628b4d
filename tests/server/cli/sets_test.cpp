#include "protocol/json.hpp"
#include "tests/server/support/run_command.hpp"
#include "tests/support/cases.hpp"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace gls::test {
namespace {

Json inAnyOrder(Json list) {
    for (Json& item : list) {
        if (item.is_object()) {
            item["lookahead"] = inAnyOrder(item["lookahead"]);
        }
    }
    std::sort(list.begin(), list.end());
    return list;
}

Json jsonFor(const Json& grammar, std::vector<std::string> arguments) {
    arguments.insert(arguments.end(), {"-", "--format", "json", "--notation", grammar.at("notation")});
    const CommandResult result = runCommand(arguments, grammar.at("text"));
    CHECK(result.status == 0);
    return Json::parse(result.out);
}

} // namespace

TEST_CASE("sets and classify print the papers' answers", "[sets][classify]") {
    for (const Json& grammar : readJsonLines("tests/data/cases/papers.jsonl")) {
        CAPTURE(grammar.at("name"));
        const Json sets = jsonFor(grammar, {"sets"});
        CHECK(sets.at("states") == grammar.value("states", sets.at("states")));
        for (const auto& symbol : grammar.at("symbols").items()) {
            for (const auto& set : symbol.value().items()) {
                const Json& printed = sets.at("symbols").at(symbol.key()).at(set.key());
                CHECK((printed.is_array() ? inAnyOrder(printed) == inAnyOrder(set.value()) : printed == set.value()));
            }
        }
        const Json classes = jsonFor(grammar, {"classify", "--class", "prefix,lookback"}).at("classes");
        CHECK(classes.size() == 2);
        for (const char* key : {"prefix", "lookback"}) {
            CHECK(classes.at(key).at("holds") == grammar.at("classes").at(key));
            CHECK(inAnyOrder(classes.at(key).at("violations")) == inAnyOrder(grammar.at(key)));
        }
    }
}

TEST_CASE("sets as text, for the symbols named", "[sets]") {
    CHECK(runCommand({"sets", "-", "T", "a"}, "E -> E + T | T\nT -> a * T | a\n").out == R"(start: E
8 states, each written as its prefix in brackets

T
  I(T) = a
  F(T) = $end +
  P(T) = [] [E +] [a *]
  C(T) =
    after [] [E +] [a *] before $end +

a
  I(a) = a
)");
}

TEST_CASE("classify as text gives the reason", "[classify]") {
    const CommandResult result = runCommand({"classify", "-"}, "E -> E + T | T\nT -> ( E ) | id\n");
    CHECK(result.status == 0);
    CHECK_THAT(result.out, Catch::Matches(R"((.|\n)*prefix +no +[^\n]*: [^\n]+\n(.|\n)*lalr1 +yes(.|\n)*)"));
}

} // namespace gls::test
