#include "tests/server/features/helpers.hpp"

#include <catch2/catch.hpp>

namespace gls::test {
namespace {

Json proposalsIn(const std::string& name, const std::string& marked) {
    TestClient client(bareEditor());
    const Marked text = client.open(name, marked);
    Json items = client.requestAtCursor("textDocument/completion")["items"];
    CHECK(std::ranges::is_sorted(columnOf(items, "sortText")));
    if (!text.ranges.empty()) {
        CHECK(items.at(0)["textEdit"]["range"] == Json(text.ranges[0]));
    }
    return items;
}

Strings labelsIn(const std::string& name, const std::string& marked) {
    return columnOf(proposalsIn(name, marked), "label");
}

TEST_CASE("completion offers the symbols, but not the word being typed", "[features]") {
    CHECK(labelsIn("g.y", "%token NUM \"n\"\n%%\nstart: 'x' «te‸»\nterm: NUM;\n") ==
          Strings{"start", "term", "NUM", "error", "'x'"});
    CHECK(labelsIn("g.bnf", "<s> ::= x «<long n‸»\n<long name> ::= y\n") == Strings{"<long name>", "<s>", "x", "y"});
    CHECK(labelsIn("g.bnf", "S -> aSb | +«‸»\n").at(0) == "S");
    CHECK(labelsIn("g.ebnf", "s ::= 'x' ( «‸»\nt ::= 'y'\n") == Strings{"s", "t", "'x'", "'y'"});
    CHECK_THAT(labelsIn("g.abnf", "s = «my-r‸»\nmy-rule = \"x\"\n"), Catch::Contains(Strings{"my-rule", "DIGIT"}));
    CHECK(labelsIn("g.y", "%token A\n%left «‸»\n%%\ns: A;\n") == Strings{"s", "A"});
}

TEST_CASE("completion keeps lexical and parser rules apart", "[features]") {
    const std::string rules = "ID: L+;\nfragment L: [a-z];\n";
    CHECK(labelsIn("g.g4", "grammar g;\ns: ID ‸;\n" + rules) == Strings{"s", "EOF", "ID"});
    CHECK(labelsIn("g.g4", "grammar g;\ns: ID;\nN: L ‸;\n" + rules) == Strings{"ID", "L", "N"});
}

TEST_CASE("completion marks what would break an inspection rule, and puts it last", "[features]") {
    const Json items = proposalsIn("g.bnf", "S -> E | [ ‸\nE -> E + T | T\nT -> id\n");
    CHECK(items.back()["label"] == "E");
    CHECK(items.back()["detail"] == "would break inspection rule 3");
    CHECK_FALSE(items.front().contains("detail"));
    CHECK_FALSE(
        mentions(proposalsIn("g.bnf", "# grammar-ls: class=weak\nS -> E | [ ‸\nE -> E + id | id\n").dump(), "break"));
}

TEST_CASE("completion offers directives, values and missing rules where each belongs", "[features]") {
    const Json directives = proposalsIn("g.y", "«%le‸»\n%%\ns: ;\n");
    CHECK_THAT(columnOf(directives, "label"),
               Catch::VectorContains(std::string("%left")) && !Catch::VectorContains(std::string("s")));
    CHECK_FALSE(columnOf(directives, "documentation").at(0).empty());

    const Json values = proposalsIn("g.y", "%token A\n%%\ns: A 'b'[x] { f(«$‸»); } 'c';\n");
    CHECK(columnOf(values, "label") == Strings{"$x", "$$", "$1", "$2", "$A"});
    CHECK(columnOf(values, "detail") == Strings{"'b'", "s", "A", "'b'", "A"});

    CHECK(labelsIn("g.ebnf", "s ::= t missing\nt ::= 'x'\n‸") == Strings{"@terminals", "<?TOKENS?>", "missing"});
    CHECK(labelsIn("g.y", "%%\ns: 'a' { f(‸); };\n").empty());
    CHECK(labelsIn("g.y", "%%\ns: 'a' /* ‸ */;\n").empty());
    CHECK(labelsIn("g.y", "%%\ns: 'a';\n%%\nint ‸").empty());
}

TEST_CASE("a huge list is narrowed to what has been typed", "[features]") {
    std::string text = "%token";
    for (int i = 0; i < 5100; ++i) {
        text += " T" + std::to_string(i);
    }
    TestClient client(bareEditor());
    client.open("g.y", text + "\n%%\ns: T509‸;\n");
    const Json list = client.requestAtCursor("textDocument/completion");
    CHECK(list.at("isIncomplete") == true);
    CHECK(list.at("items").size() < 100);
    CHECK_THAT(columnOf(list.at("items"), "label"), Catch::Contains(Strings{"T5099", "T1509"}));
}

TEST_CASE("a long list is documented on request", "[features]") {
    std::string text = "s ::= ‸r0\n";
    for (int i = 0; i < 50; ++i) {
        text += "/* Rule " + std::to_string(i) + ". */\nr" + std::to_string(i) + " ::= 'x'\n";
    }
    TestClient client(bareEditor());
    client.open("g.ebnf", text);
    const Json item = client.requestAtCursor("textDocument/completion")["items"].at(1);
    CHECK_FALSE(item.contains("documentation"));
    CHECK_THAT(client.request("completionItem/resolve", item)["documentation"].get<std::string>(),
               Catch::Contains("Rule 1.") && Catch::Contains("I(r1)"));
}

} // namespace
} // namespace gls::test
