#include "tests/server/support/run_command.hpp"
#include "tests/support/cases.hpp"

#include <catch2/catch.hpp>

namespace gls::test {
namespace {

TEST_CASE("convert prints the grammar, and its notes apart", "[convert]") {
    const CommandResult result = runCommand({"convert", "-", "--to", "abnf"}, "# sums\nS -> S + 1 | 1\n");
    CHECK(result.status == 0);
    CHECK(result.out == "S = S \"+\" \"1\" / \"1\"\n");
    CHECK_THAT(result.err, Catch::Contains("dropped 1 comment"));
}

TEST_CASE("convert names an ANTLR grammar after its file", "[convert]") {
    TemporaryFolder folder;
    const std::string source = folder.write("sums.bnf", "S -> a\n");
    CHECK_THAT(runCommand({"convert", source, "--to", "antlr"}).out, Catch::StartsWith("grammar sums;"));
    CHECK(runCommand({"convert", source, "--to", "antlr", "-o", folder.path() + "/Other.g4"}).out.empty());
    CHECK_THAT(readFile(folder.path() + "/Other.g4"), Catch::StartsWith("grammar Other;"));
}

TEST_CASE("convert fails on errors and wrong calls", "[convert]") {
    const CommandResult broken = runCommand({"convert", "-", "--to", "bnf"}, "S -> a\nA -> \"b\n");
    CHECK(broken.status == 1);
    CHECK_THAT(broken.err, Catch::Contains(":2: error:"));
    CHECK(runCommand({"convert", "-", "--to", "bnf"}, "").status == 1);
    CHECK(runCommand({"convert", "-", "--to", "peg"}, "S -> a\n").status == 2);
    CHECK(runCommand({"convert", "-"}, "S -> a\n").status == 2);
}

} // namespace
} // namespace gls::test
