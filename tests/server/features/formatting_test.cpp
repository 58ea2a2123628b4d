#include "tests/server/features/helpers.hpp"
#include "tests/server/support/run_command.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/temporary_folder.hpp"

#include <catch2/catch.hpp>

namespace gls::test {
namespace {

TEST_CASE("a document or a range is formatted", "[features]") {
    TestClient client;
    const Marked text = client.open("g.ebnf", "a::=b|c\n«b::='x'|'y'\n»c::='z'");
    client.apply(client.request("textDocument/rangeFormatting", {{"range", text.ranges[0]}}));
    CHECK(client.text() == "a::=b|c\nb ::= 'x' | 'y'\nc::='z'");
    client.apply(client.request("textDocument/formatting"));
    CHECK(client.text() == "a ::= b | c\nb ::= 'x' | 'y'\nc ::= 'z'\n");
    CHECK(client.request("textDocument/formatting").empty());
}

TEST_CASE("the format command prints, checks or writes", "[features]") {
    TemporaryFolder folder;
    const std::string path = folder.write("g.ebnf", "a::='\xE9'|'y'\r\n");
    CHECK(runCommand({"format", path}).out == "a ::= 'é' | 'y'\r\n");
    const CommandResult check = runCommand({"format", "--check", folder.path()});
    CHECK(check.status == 1);
    CHECK(mentions(check.out, "g.ebnf:1: not formatted"));

    CHECK(runCommand({"format", "--write", folder.path() + "/missing.y", path}).status == 2);
    CHECK(readFile(path) == "a ::= '\xE9' | 'y'\r\n");
    CHECK(runCommand({"format", "--check", path}).status == 0);
    CHECK(runCommand({"format", "--check", "--write", path}).status == 2);
    CHECK(runCommand({"format", "-"}, "S->a b|c\n").out == "S -> a b | c\n");
}

} // namespace
} // namespace gls::test
