#include "tests/server/support/run_command.hpp"
#include "tests/support/paper_grammars.hpp"
#include "tests/support/temporary_folder.hpp"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

namespace gls::test {
namespace {

CommandResult runOnG1(const std::string& command, std::vector<std::string> options, const std::string& input = {}) {
    TemporaryFolder folder;
    options.insert(options.begin(), {command, folder.write("g.bnf", papers::yangG1)});
    return runCommand(options, input);
}

} // namespace

TEST_CASE("parse prints the tree, or marks the error", "[parse]") {
    const CommandResult accepted = runOnG1("parse", {"--input", "a*a"});
    CHECK(accepted.status == 0);
    CHECK(accepted.out == "accepted by the prefix precedence parser\nE\n  T\n    a\n    *\n    T\n      a\n");

    const CommandResult rejected = runOnG1("parse", {"--input-file", "-", "--class", "slr1"}, "a +\n a * + a\n");
    CHECK(rejected.status == 1);
    CHECK(rejected.out ==
          "rejected by the SLR(1) parser\n2:6: unexpected \"+\"; expected a\n     a * + a\n         ^\n");
    CHECK(runOnG1("parse", {"--input", ""}).status == 1);
}

TEST_CASE("parse as JSON", "[parse]") {
    CHECK(nlohmann::json::parse(runOnG1("parse", {"--input", "a", "--format", "json"}).out) == R"({
        "accepted": true, "class": "prefix", "stats": {"steps": 6, "deepestStack": 2},
        "tree": {"symbol": "E", "children": [{"symbol": "T", "children": [{"symbol": "a", "text": "a"}]}]}})"_json);

    const auto rejected =
        nlohmann::json::parse(runOnG1("parse", {"--input", "a+\xFF", "--format", "json", "--trace", "--stats"}).out);
    CHECK(rejected["accepted"] == false);
    CHECK(rejected["error"]["column"] == 3);
    CHECK(rejected["error"]["expected"] == nlohmann::json{"a"});
    CHECK(rejected["trace"].back()["action"] == "error");
    CHECK(rejected["stats"]["slr1"]["steps"] > 0);
}

TEST_CASE("parse prints a deep tree in linear room", "[parse]") {
    std::string input = "a";
    for (int term = 0; term < 15'000; ++term) {
        input += "+a";
    }
    const std::string json = runOnG1("parse", {"--input", input, "--format", "json"}).out;
    CHECK(nlohmann::json::accept(json));
    CHECK(std::count(json.begin(), json.end(), '+') == 30'000);
    CHECK(runOnG1("parse", {"--input", input}).out.size() < 200 * input.size());
}

TEST_CASE("parse and table refuse a wrong call", "[parse]") {
    CHECK(runOnG1("parse", {}).status == 2);
    CHECK(runOnG1("parse", {"--input", "a", "--class", "nope"}).status == 2);
    CHECK(runOnG1("table", {"--class", "lalr1", "--format", "dot"}).status == 2);
    const CommandResult unfit = runOnG1("parse", {"--input", "a", "--class", "ll1"});
    CHECK(unfit.status == 2);
    CHECK_THAT(unfit.err, Catch::Contains("the grammar is not LL(1): "));
}

TEST_CASE("table prints each class in each form, whatever the verdict", "[parse]") {
    for (const char* key : {"prefix", "lookback", "parenthesis", "simple", "labelled", "ll1", "lr0", "lalr1"}) {
        INFO(key);
        const CommandResult result = runOnG1("table", {"--class", key, "--format", "json"});
        CHECK(result.status == 0);
        CHECK_FALSE(nlohmann::json::parse(result.out)["rows"].empty());
    }
    CHECK_THAT(runOnG1("table", {}).out, Catch::Contains("\n5: a      ≐  ⋗"));
    CHECK_THAT(runOnG1("table", {"--class", "ll1", "--format", "markdown"}).out, Catch::Contains("| **"));
    CHECK_THAT(runOnG1("table", {"--format", "dot"}).out, Catch::StartsWith("digraph flowchart {\n"));
}

} // namespace gls::test
