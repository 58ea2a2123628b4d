#include "tests/server/features/helpers.hpp"
#include "tests/support/temporary_folder.hpp"

#include <catch2/catch.hpp>

namespace gls::test {
namespace {

/// The marked ranges are what the request must give for the cursor.
void checkRanges(const std::string& method, const std::string& name, const std::string& marked,
                 bool declarations = true) {
    INFO(marked);
    TestClient client;
    const Marked text = client.open(name, marked);
    const Json found =
        client.requestAtCursor("textDocument/" + method, {{"context", {{"includeDeclaration", declarations}}}});
    CHECK(rangesIn(found) == Json(text.ranges));
}

TEST_CASE("definition leads to the rules, the declaration or the part", "[features]") {
    checkRanges("definition", "g.bnf", "S -> ‸A b\n«A» -> a\n«A» -> b\n");
    checkRanges("definition", "g.bnf", "<s> ::= <a b>‸\n«<a b>» ::= x\n");
    checkRanges("definition", "g.abnf", "s = ‸WORD\n«word» = ALPHA\n");
    checkRanges("definition", "g.abnf", "s = ‸ALPHA\n");
    checkRanges("definition", "g.y", "%token «ARROW» \"=>\"\n%%\ns: ‸\"=>\";\n");
    checkRanges("definition", "g.y", "%%\ns: 'a' «t» { f($‸2); };\nt: 'b';\n");
    checkRanges("definition", "g.y", "%%\ns: 'a'[«x»] { f($‸x); } | 'b'[x];\n");
    checkRanges("definition", "g.g4", "grammar g;\ns: ‸'if';\n«IF»: 'if';\n");
    checkRanges("definition", "g.ebnf", "s ::= ( ‸t | \n«t» ::= 'x'\n");
    checkRanges("definition", "g.bnf", "‸");
}

TEST_CASE("references cover aliases, declarations, values and settings", "[features]") {
    checkRanges("references", "g.y", "%token «A» «\"a\"»\n%left «A»\n%%\ns: «‸A» { f($«A»); } | «\"a\"» %prec «A»;\n");
    checkRanges("references", "g.y", "%token A\n%%\ns: «‸A» | «A» «A»;\n", false);
    checkRanges("references", "g.bnf", "# grammar-ls: start=«S»\n# accept «S»: S\n«‸S» -> a «S» | b\n");
    checkRanges("references", "g.g4", "grammar g;\ns: «ID»;\n«‸ID»: [i];\nLONG: «ID» «ID»;\n");
    checkRanges("references", "g.g4", "lexer grammar g;\n«‸ID»: [i];\nJ: [j] -> type(«ID»);\n");
    checkRanges("references", "g.y", "s(«A») ::= N(B). { «‸A» = B; }\ns(A) ::= M. { A = 0; }\n");
}

TEST_CASE("highlights tie a value to its part", "[features]") {
    checkRanges("documentHighlight", "g.y", "%%\ns: 'a' «'b'» { f($1, «‸$2», «@2»); } | 'c' 'd' { f($2); };\n");
    checkRanges("documentHighlight", "g.bnf", "«S» -> 𝒜 «‸S» | b\n");
}

TEST_CASE("references, calls and links cross ANTLR files", "[features]") {
    TemporaryFolder folder;
    const std::string lexer = folder.write("Lx.g4", "lexer grammar Lx;\nX: 'x';\n");
    const std::string main = "parser grammar Main;\noptions { tokenVocab=«Lx»; }\ns: X | 'x';\n";
    const std::string parser = folder.write("Main.g4", Marked(main).text);
    folder.write("Other.g4", "grammar Other;\ns: X;\nX: 'y';\n");
    TestClient client;
    client.open(lexer, "lexer grammar Lx;\n‸X: 'x';\n");
    const Json uses = client.requestAtCursor("textDocument/references", {{"context", {{"includeDeclaration", false}}}});
    CHECK(std::ranges::count(columnOf(uses, "uri"), TestClient::uriOf(parser)) == 2);
    CHECK_FALSE(mentions(uses.dump(), "Other"));

    const Json item = client.requestAtCursor("textDocument/prepareCallHierarchy").at(0);
    const Json users = client.request("callHierarchy/incomingCalls", {{"item", item}});
    REQUIRE(columnOf(users, "from.name") == Strings{"s"});
    const Json used = client.request("callHierarchy/outgoingCalls", {{"item", users[0]["from"]}});
    CHECK(columnOf(used, "to.uri") == Strings{TestClient::uriOf(lexer)});

    const Marked opened = client.open(parser, main);
    const Json links = client.request("textDocument/documentLink");
    CHECK(rangesIn(links) == Json(opened.ranges));
    CHECK(columnOf(links, "target") == Strings{TestClient::uriOf(lexer)});
}

TEST_CASE("the vocabulary of a combined grammar links to that grammar", "[features]") {
    TestClient client;
    client.open("G.g4", "grammar G;\ng: 'g';\n");
    const Marked text = client.open("P.g4", "parser grammar P;\noptions { tokenVocab=«GLexer»; }\ns: 'g';\n");
    const Json links = client.request("textDocument/documentLink");
    CHECK(rangesIn(links) == Json(text.ranges));
    CHECK(columnOf(links, "target") == Strings{TestClient::uriOf("G.g4")});
}

TEST_CASE("the call hierarchy is uses and used by", "[features]") {
    TestClient client;
    client.open("g.bnf", "E -> E + T | T\n‸T -> T * F | F\nF -> ( E ) | id\n");
    const Json item = client.requestAtCursor("textDocument/prepareCallHierarchy").at(0);
    const Json users = client.request("callHierarchy/incomingCalls", {{"item", item}});
    CHECK(columnOf(users, "from.name") == Strings{"E", "T"});
    CHECK(users[0]["fromRanges"].size() == 2);
    CHECK(columnOf(client.request("callHierarchy/outgoingCalls", {{"item", item}}), "to.name") == Strings{"T", "F"});
}

} // namespace
} // namespace gls::test
