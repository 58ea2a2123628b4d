#include "tests/server/features/helpers.hpp"
#include "tests/support/temporary_folder.hpp"

#include <catch2/catch.hpp>

namespace gls::test {
namespace {

TEST_CASE("document symbols are the rules and tokens", "[features]") {
    const std::string text = "%token A \"a\" B\n%left A\n%%\ns: A t;\nt: B;\nt: A | B B;\n";
    TestClient client;
    client.open("g.y", text);
    const Json symbols = client.request("textDocument/documentSymbol");
    CHECK(columnOf(symbols, "name") == Strings{"A", "B", "s", "t"});
    CHECK(columnOf(symbols, "detail") == Strings{"\"a\"", "", "1 alternative", "3 alternatives"});

    TestClient bare(bareEditor());
    bare.open("g.y", text);
    CHECK(bare.request("textDocument/documentSymbol").at(3).at("location")["range"] ==
          Json(lsp::Range{{4, 0}, {5, 11}}));
}

TEST_CASE("workspace symbols put the nearest names first", "[features]") {
    TestClient client;
    client.open("a.ebnf", "e_x_p ::= subexp\nsubexp ::= 'x'\nother ::= 'y'\n");
    client.open("b.ebnf", "expression ::= Exp\nExp ::= 'x'\n");
    CHECK(columnOf(client.request("workspace/symbol", {{"query", "exp"}}), "name") ==
          Strings{"Exp", "expression", "subexp", "e_x_p"});
}

TEST_CASE("workspace symbols come from the buffer where there is one, and else from the disk",
          "[features][concurrent]") {
    TemporaryFolder folder;
    const std::string edited = folder.write("a.ebnf", "stale ::= 'x'\n");
    folder.write("deep/b.ebnf", "saved ::= 'x'\n");
    TestClient client({.threads = true, .root = folder.path()});
    const auto found = [&] { return columnOf(client.request("workspace/symbol", {{"query", "s"}}), "name"); };
    CHECK(found() == Strings{"stale", "saved"});
    client.open(edited, "shown ::= 'x'\n");
    folder.write("deep/b.ebnf", "saved_again ::= 'x'\n");
    CHECK(found() == Strings{"shown", "saved_again"});
}

TEST_CASE("a search of the workspace and a rename do not hold up a keystroke", "[features]") {
    TestClient client;
    client.open("a.ebnf", "s ::= 'x'\n");
    client.hold();
    const int id = client.ask(GENERATE("workspace/symbol", "textDocument/rename"),
                              {{"query", "s"}, {"position", lsp::Position{}}, {"newName", "n"}});
    client.change({{0, 0}, {0, 0}}, "t ::= s\n");
    client.transcript().clear();
    client.release();
    REQUIRE(client.transcript().size() == 2);
    CHECK(valueAt(client.transcript()[0], "params.version") == 2);
    // It is about the text as it was.
    CHECK_THAT(client.await(id).at("result").dump(), Catch::Contains("\"line\":0") && !Catch::Contains("\"line\":1"));
}

TEST_CASE("rules, actions, code and comments fold", "[features]") {
    TestClient client;
    client.open("g.y", "%{\nint x;\n%}\n%%\n// one\n// two\ns: 'a'\n | 'b' {\n  f();\n }\n ;\nt: 'c';\n");
    CHECK(client.request("textDocument/foldingRange") == Json::parse(R"([{"startLine": 0, "endLine": 2},
        {"startLine": 4, "endLine": 5, "kind": "comment"}, {"startLine": 6, "endLine": 10},
        {"startLine": 7, "endLine": 9}])"));
}

TEST_CASE("a selection grows along the syntax", "[features]") {
    TestClient client;
    const Marked text = client.open("g.ebnf", "«t ::= 'y'\n«s ::= ««t ««( 'a' | ««'b‸'» t» )»*»» | t»»\n»");
    const Json result = client.request("textDocument/selectionRange", {{"positions", text.points}});
    std::vector<lsp::Range> ranges;
    for (const Json* link = &result.at(0); !link->is_null(); link = &valueAt(*link, "parent")) {
        ranges.insert(ranges.begin(), link->at("range").get<lsp::Range>());
    }
    CHECK(Json(ranges) == Json(text.ranges));
}

/// Each token's text, type and modifiers.
Strings semanticTokensOf(const std::string& name, const std::string& line) {
    TestClient client;
    client.open(name, line);
    const Json legend = client.serverCapabilities()["semanticTokensProvider"]["legend"];
    const auto data = client.request("textDocument/semanticTokens/full")["data"].get<std::vector<std::size_t>>();
    Strings tokens;
    std::size_t column = 0;
    for (std::size_t i = 0; i < data.size(); i += 5) {
        column += data[i + 1];
        tokens.push_back(line.substr(column, data[i + 2]) + " " + legend["tokenTypes"][data[i + 3]].get<std::string>());
        for (std::size_t bit = 0; bit < legend["tokenModifiers"].size(); ++bit) {
            tokens.back() +=
                (data[i + 4] >> bit & 1U) != 0 ? " " + legend["tokenModifiers"][bit].get<std::string>() : "";
        }
    }
    return tokens;
}

TEST_CASE("semantic tokens tell terminals, nullable and left-recursive symbols apart", "[features]") {
    CHECK(semanticTokensOf("g.y", "%token N %% s: s o N[n] 'x' typo { $n; } | N; o: ;") ==
          Strings{"N enumMember declaration", "s function definition leftRecursive", "s function leftRecursive",
                  "o function nullable", "N enumMember", "n parameter declaration", "'x' string", "$n parameter",
                  "N enumMember", "o function definition nullable"});
}

TEST_CASE("semantic tokens count UTF-16 units", "[features]") {
    TestClient client;
    client.open("g.ebnf", "s ::= '𝒜é' t\r\nt ::= 'x'\n");
    CHECK(client.request("textDocument/semanticTokens/full")["data"] ==
          Json{0, 0, 1, 0, 2, 0, 6, 5, 2, 0, 0, 6, 1, 0, 0, 1, 0, 1, 0, 2, 0, 6, 3, 2, 0});
    CHECK(client.request("textDocument/semanticTokens/range", {{"range", lsp::Range{{1, 4}, {1, 9}}}})["data"] ==
          Json{1, 6, 3, 2, 0});
}

TEST_CASE("inlay hints are off until they are asked for", "[features]") {
    TestClient client;
    client.open("g.y", "%%\ns: 'a' { } t { f($3); };\nt: 'b' | 'c';\n");
    const Json range = {{"range", lsp::Range{{0, 0}, {3, 0}}}};
    CHECK(client.request("textDocument/inlayHint", range).empty());
    client.configure({{"inlayHints", {{"sets", true}}}});
    CHECK(columnOf(client.request("textDocument/inlayHint", range), "label") ==
          Strings{"I = {'a'}  F = {$end}", "I = {'b' 'c'}  F = {$end}"});
    client.configure({{"inlayHints", {{"valueNumbers", true}}}});
    CHECK(columnOf(client.request("textDocument/inlayHint", range), "label") == Strings{"$1:", "$2:", "$3:"});
}

TEST_CASE("the code lens names the classes that the grammar fits", "[features]") {
    TestClient client;
    const auto title = [&] { return columnOf(client.request("textDocument/codeLens"), "command.title").at(0); };
    client.open("g.bnf", "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n");
    CHECK(title() == "Fits: overlap resolvable, SLR(1), LALR(1), LR(1), precedence (weak, simple mixed strategy, "
                     "labelled, labelled with simultaneous context)");
    client.replaceText("E -> E + E | id\n");
    CHECK_THAT(title(), Catch::Contains("none"));
    client.replaceText("");
    CHECK(client.request("textDocument/codeLens").empty());
}

} // namespace
} // namespace gls::test
