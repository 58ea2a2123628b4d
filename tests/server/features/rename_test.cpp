#include "tests/server/features/helpers.hpp"
#include "tests/support/temporary_folder.hpp"

#include <catch2/catch.hpp>

namespace gls::test {
namespace {

/// The text after the renaming, or the reason for refusing.
std::string renamed(const std::string& name, const std::string& marked, const std::string& newName) {
    TestClient client;
    const Marked text = client.open(name, marked);
    const Json response =
        client.respond("textDocument/rename", {{"position", text.points.at(0)}, {"newName", newName}});
    if (response.contains("error")) {
        return "refused: " + response["error"]["message"].get<std::string>();
    }
    client.apply(response["result"]);
    return client.text();
}

TEST_CASE("rename works in every notation", "[features]") {
    CHECK(renamed("g.bnf", "‸E -> E + id | id\n", "Sum") == "Sum -> Sum + id | id\n");
    CHECK(renamed("g.bnf", "E -> E + ‸id | id\n", "num") == "E -> E + num | num\n");
    CHECK(renamed("g.bnf", "S -> a‸Ab | c\nA -> aA | b\n", "B") == "S -> aBb | c\nB -> aB | b\n");
    CHECK(renamed("g.bnf", "<s> ::= <‸t> x\n<t> ::= y\n", "long name") == "<s> ::= <long name> x\n<long name> ::= y\n");
    CHECK(renamed("g.ebnf", "s ::= (‸t | 't')*\nt ::= 'x'\n", "u") == "s ::= (u | 't')*\nu ::= 'x'\n");
    CHECK(renamed("g.abnf", "s = ‸WORD\nword = ALPHA\nWord =/ DIGIT\n", "a-b") ==
          "s = a-b\na-b = ALPHA\na-b =/ DIGIT\n");
    CHECK(renamed("g.abnf", "s = ‸word\nword = ALPHA\n", "Word") == "s = Word\nWord = ALPHA\n");
    CHECK(renamed("g.y", "%left ‸P.\ns ::= s P|Q s. [P]\n", "PLUS") == "%left PLUS.\ns ::= s PLUS|Q s. [PLUS]\n");
    CHECK(renamed("g.bnf", "# grammar-ls: start=S\n# accept S: a\n‸S -> a\n", "T") ==
          "# grammar-ls: start=T\n# accept T: a\nT -> a\n");
}

TEST_CASE("rename follows a name into declarations and actions", "[features]") {
    const std::string text = "%type <int> e\n%%\ns: ‸e { f($e, @e, e); } | e[x] 'y' { f($x); };\ne: 'x' { $e = 1; };\n";
    CHECK(renamed("g.y", text, "sum") ==
          "%type <int> sum\n%%\ns: sum { f($sum, @sum, e); } | sum[x] 'y' { f($x); };\nsum: 'x' { $sum = 1; };\n");
    CHECK(mentions(renamed("g.y", text, "a.b"), "s: a.b { f($[a.b], @[a.b], e); }"));
    CHECK(renamed("g.g4", "grammar g;\ns @after { f($ID); } : ‸ID t[$ID] { f($ID.text); };\nt[int i]: ;\nID: 'i';\n",
                  "N") == "grammar g;\ns @after { f($N); } : N t[$N] { f($N.text); };\nt[int i]: ;\nN: 'i';\n");
}

TEST_CASE("a token and its alias are renamed apart", "[features]") {
    CHECK(renamed("g.y", "%token A \"a\"\n%%\ns: ‸A \"a\";\n", "B") == "%token B \"a\"\n%%\ns: B \"a\";\n");
    CHECK(renamed("g.y", "%token A \"a\"\n%%\ns: A ‸\"a\";\n", "an a") == "%token A \"an a\"\n%%\ns: A \"an a\";\n");
}

TEST_CASE("a label is renamed within its scope", "[features]") {
    CHECK(renamed("g.y", "%%\ns: 'a'[x] { f($‸x); } | 'b'[x] { f($x); };\n", "y") ==
          "%%\ns: 'a'[y] { f($y); } | 'b'[x] { f($x); };\n");
    CHECK(renamed("g.y", "s(‸A) ::= s(A) N(B). { A += B; }\n", "R") == "s(R) ::= s(R) N(B). { R += B; }\n");
    CHECK(renamed("g.g4", "grammar g;\ns: (‸x='a' | x='b') { f($x); };\n", "y") ==
          "grammar g;\ns: (y='a' | y='b') { f($y); };\n");
}

TEST_CASE("rename refuses what would change the grammar", "[features]") {
    const auto refusal = [](const std::string& words) { return Catch::Matches("refused: .*" + words + ".*"); };
    CHECK_THAT(renamed("g.bnf", "‸S -> T\nT -> a\n", "T"), refusal("already used, on line 1"));
    CHECK_THAT(renamed("g.bnf", "‸S -> a\n", "a"), refusal("already used"));
    CHECK_THAT(renamed("g.bnf", "‸S -> a\n", " "), refusal("empty"));
    CHECK_THAT(renamed("g.bnf", "S -> a | ‸T\nT -> a\n", "epsilon"), refusal(""));
    CHECK_THAT(renamed("g.bnf", "‸S -> aSb | c\n", "Start"), refusal(""));
    CHECK_THAT(renamed("g.abnf", "‸s = t\nt = ALPHA\n", "T"), refusal("already used"));
    CHECK_THAT(renamed("g.abnf", "‸s = ALPHA\n", "alpha"), refusal("already used"));
    CHECK_THAT(renamed("g.abnf", "s = ‸ALPHA\n", "letter"), refusal("built into"));
    CHECK_THAT(renamed("g.y", "%%\n‸s: 'a';\n", "two words"), refusal("not a legal name"));
    CHECK_THAT(renamed("g.y", "%%\n‸s: 'a';\n", "error"), refusal(""));
    CHECK_THAT(renamed("g.y", "%%\ns: ‸'a';\n", "A"), refusal("literal"));
    CHECK_THAT(renamed("g.y", "%%\ns: ‸t 'a'[x] { f($t, $x); };\nt: ;\n", "x"), refusal("already use"));
    CHECK_THAT(renamed("g.y", "%%\ns: 'b'[‸y] 'a'[x];\n", "x"), refusal("already used"));
    CHECK_THAT(renamed("g.y", "s(A) ::= N(‸B). { int n = B; A = n; }\n", "n"), refusal(""));
    CHECK_THAT(renamed("g.g4", "grammar g;\ns: ‸ID;\nID: 'i';\n", "id"), refusal("capital"));
    CHECK_THAT(renamed("g.g4", "grammar g;\ns: ‸'i';\nID: 'i';\n", "j"), refusal("ID"));
}

TEST_CASE("prepareRename gives just the name", "[features]") {
    TestClient client;
    const Marked text = client.open("g.y", "%%\ns: t { f($«‸t»); ‸ };\nt: ;\n");
    CHECK(client.requestAtCursor("textDocument/prepareRename") ==
          Json{{"range", text.ranges[0]}, {"placeholder", "t"}});
    CHECK(client.request("textDocument/prepareRename", {{"position", text.points[1]}}).is_null());
}

TEST_CASE("rename reaches the ANTLR files that share the symbol, and no others", "[features]") {
    TemporaryFolder folder;
    const std::string lexer = folder.write("Lx.g4", "lexer grammar Lx;\nX: 'x';\n");
    const std::string main =
        folder.write("Main.g4", "parser grammar Main;\noptions { tokenVocab=Lx; }\nimport Part;\ns: p;\n");
    const std::string part = folder.write("Part.g4", "parser grammar Part;\np: X;\n");
    const std::string second =
        folder.write("Second.g4", "parser grammar Second;\noptions { tokenVocab=Lx; }\ntokens { Z }\np: X;\n");
    folder.write("Other.g4", "grammar Other;\np: X;\nX: 'y';\n");
    TestClient client(bareEditor());
    const Marked text = client.open(part, "parser grammar Part;\n‸p: ‸X;\n");
    const auto filesChanged = [&](std::size_t point, const char* name) {
        const Json response =
            client.respond("textDocument/rename", {{"position", text.points[point]}, {"newName", name}});
        Strings uris;
        for (const auto& change : valueAt(response, "result.changes").items()) {
            uris.push_back(change.key());
        }
        return uris;
    };
    CHECK(filesChanged(0, "q") == Strings{TestClient::uriOf(main), TestClient::uriOf(part)});
    CHECK(filesChanged(1, "Y") ==
          Strings{TestClient::uriOf(lexer), TestClient::uriOf(part), TestClient::uriOf(second)});
    CHECK(filesChanged(1, "Z").empty());
    CHECK(filesChanged(0, "s").empty());
}

TEST_CASE("a rename carries the version of each open file that it changes", "[features]") {
    TemporaryFolder folder;
    folder.write("A.g4", "lexer grammar A;\nX: 'x';\n");
    TestClient client;
    client.open(folder.path() + "/B.g4", "parser grammar B;\noptions { tokenVocab=A; }\nb: X;\n");
    client.change({{3, 0}, {3, 0}}, "c: X;\n");
    client.open(folder.path() + "/C.g4", "parser grammar C;\noptions { tokenVocab=A; }\nc: ‸X;\n");
    const Json edit = client.requestAtCursor("textDocument/rename", {{"newName", "Y"}});
    Json versions;
    for (const Json& change : edit.at("documentChanges")) {
        versions.push_back({change.at("textDocument").at("version"), change.at("edits").size()});
    }
    CHECK(versions == Json::parse("[[null, 1], [2, 2], [1, 1]]"));
}

} // namespace
} // namespace gls::test
