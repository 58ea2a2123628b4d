#include "tests/server/support/run_command.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/temporary_folder.hpp"

#include <catch2/catch.hpp>

namespace gls::test {

TEST_CASE("fix prints the new text, a diff, or writes the file", "[fix]") {
    TemporaryFolder folder;
    const std::string middle = "A -> a B\nB -> b C\nC -> c D\nD -> d E\nE -> e F\nF -> f G\nG -> g L\n";
    const std::string text = "S -> S A | s\n" + middle + "L -> L x | y";
    const std::string result = "S -> s S'\nS' -> A S' | ε\n" + middle + "L -> y L'\nL' -> x L' | ε";
    const std::string path = folder.write("g.bnf", text);

    const CommandResult printed = runCommand({"fix", path, "--only", "left-recursion"});
    CHECK(printed.status == 0);
    CHECK(printed.out == result);
    CHECK_THAT(printed.err, Catch::Contains("2. Remove left recursion from L"));
    CHECK(runCommand({"fix", path, "--only", "left-recursion", "--diff"}).out ==
          "--- " + path + "\n+++ " + path +
              "\n@@ -1,4 +1,5 @@\n-S -> S A | s\n+S -> s S'\n+S' -> A S' | ε\n A -> a B\n B -> b C\n C -> c D\n"
              "@@ -6,4 +7,5 @@\n E -> e F\n F -> f G\n G -> g L\n-L -> L x | y\n\\ No newline at end of file\n"
              "+L -> y L'\n+L' -> x L' | ε\n\\ No newline at end of file\n");
    CHECK(readFile(path) == text);
    CHECK(runCommand({"fix", path, "--only", "left-recursion", "--write"}).out.empty());
    CHECK(readFile(path) == result);
}

TEST_CASE("fix repairs toward a class", "[fix]") {
    for (const std::string key : {"prefix", "lookback", "ll1"}) {
        const CommandResult result = runCommand({"fix", "examples/arithmetic.bnf", "--class", key});
        CHECK(result.status == 0);
        CHECK(runCommand({"check", "-", "--class", key}, result.out).status == 0);
    }
}

TEST_CASE("fix says what it could not do", "[fix]") {
    const std::string text = "%%\ne: e 'x' { $$ = $1; } | 'n' ;\n";
    const CommandResult refused = runCommand({"fix", "-", "--only", "left-recursion"}, text);
    CHECK(refused.status == 1);
    CHECK(refused.out == text);
    CHECK_THAT(refused.err, Catch::Contains("semantic value"));
    CHECK(runCommand({"fix", "-", "--only", "inline"}, text).status == 2);
    CHECK(runCommand({"fix", "-", "--only", "nonsense"}, text).status == 2);
    CHECK(runCommand({"fix", "-", "--class", "lr0"}, text).status == 2);
    CHECK(runCommand({"fix", "-", "--write"}, text).status == 2);
}

} // namespace gls::test
