#include "tests/server/features/helpers.hpp"

#include <catch2/catch.hpp>

namespace gls::test {
namespace {

using Catch::Contains;

std::string hoverIn(const std::string& name, const std::string& marked, const ClientOptions& options = {}) {
    TestClient client(options);
    client.open(name, marked);
    const Json result = client.requestAtCursor("textDocument/hover");
    return result.is_null() ? "" : result["contents"]["value"].get<std::string>();
}

TEST_CASE("hover on a nonterminal shows its rules and sets", "[features]") {
    const std::string text = hoverIn("g.bnf", "‸E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n");
    CHECK_THAT(text, Contains("E -> E + T\nE -> T\n"));
    CHECK_THAT(text, Contains("left-recursive through `E -> E + T`"));
    CHECK_THAT(text, Contains("Shortest sentence: `id`"));
    CHECK_THAT(text, Contains("**`I(E)`**, what can begin it (FIRST): `(` `id`\n"));
    CHECK_THAT(text, Contains("**`F(E)`**, what can follow it (FOLLOW): `$end` `)` `+`\n"));
    CHECK_THAT(text, Contains("C(E)") && Contains("- at the start; before `$end` `+`") &&
                         Contains("- after `(`; before `)` `+`"));
    CHECK(text.find("C(E)") < text.find("left-recursive"));
    CHECK_THAT(text, !Contains("the rest") && !Contains("nullable"));
}

TEST_CASE("hover gives C as Yang does for G3", "[features]") {
    const std::string text = hoverIn("g.bnf", "S -> a d A d | a d B c | b d A c | b d B d\n‸A -> e\nB -> e\n");
    CHECK_THAT(text, Contains("2 pairs in 2 states\n\n- after `a d`; before `d`\n- after `b d`; before `c`"));
}

TEST_CASE("hover says how a symbol is nullable or left-recursive", "[features]") {
    CHECK_THAT(hoverIn("g.bnf", "‸S -> a | A A\nA -> b | ε\n"), Contains("nullable") && Contains("through `S -> A A`"));
    CHECK_THAT(hoverIn("g.bnf", "‸S -> A a | b\nA -> S c\n"), Contains("`S -> A a`, then `A -> S c`"));
    CHECK_THAT(hoverIn("g.bnf", "S -> a\n‸A -> A b\n"), Contains("No start symbol") && Contains("no sentence"));
}

TEST_CASE("hover summarises large sets", "[features]") {
    std::string text = "%%\n‸x: 'x';\ns: 'y'";
    std::string tokens = "%start s\n%token";
    for (int i = 0; i < 500; ++i) {
        tokens += " T" + std::to_string(i);
        text += " | T" + std::to_string(i) + " x T" + std::to_string(i);
    }
    const std::string hover = hoverIn("big one.y", tokens + "\n" + text + ";\n");
    CHECK(hover.size() < 1200);
    CHECK_THAT(hover, Contains("and 488 more") && Contains("500 pairs in 500 states") && Contains("495 other"));
    CHECK_THAT(hover, Contains("grammar-ls sets 'big one.y' x"));
}

TEST_CASE("hover does not depend on the edits that led to the text", "[features]") {
    const std::string text = "S -> p A a | q A b | r A c | s A d | t A e | u A f | v A g\n‸A -> x\n";
    TestClient client;
    client.open("g.bnf", "S -> v A g | u A f | s A d\nA -> x\n");
    client.replaceText(Marked(text).text);
    const Json hover = client.request("textDocument/hover", {{"position", lsp::Position{1, 0}}});
    CHECK(hover["contents"]["value"] == hoverIn("g.bnf", text));
}

TEST_CASE("hover on a terminal shows its alias and precedence", "[features]") {
    const std::string text =
        hoverIn("g.y", "%token <int> PLUS \"+\" // adds\n%left '-'\n%right PLUS\n%%\ne: e ‸\"+\" e | '-';\n");
    CHECK_THAT(text, Contains("`PLUS` is a terminal") && Contains("alias `\"+\"`") && Contains("adds"));
    CHECK_THAT(text, Contains("Precedence 2") && Contains("right-associative") && Contains("`I(PLUS)`"));
    CHECK_THAT(hoverIn("g.g4", "grammar g;\ns: ‸ID;\n/** A name. */\nID: [a-z]+;\n"),
               Contains("ID: [a-z]+;") && Contains("A name."));
    CHECK_THAT(hoverIn("g.ebnf", "s ::= ‸missing 'x'\n"), Contains("has no rule"));
}

TEST_CASE("hover on a value shows what it stands for", "[features]") {
    CHECK_THAT(hoverIn("g.y", "%token A B\n%%\ns: A { } B { f(‸$3); };"), Contains("stands for `B`, part 3"));
    CHECK_THAT(hoverIn("g.y", "%token A B\n%%\ns: A { g(); } B { f(‸$2); };"), Contains("mid-rule action `{ g(); }`"));
    CHECK_THAT(hoverIn("g.y", "%token A B\n%%\ns: A B[b] { f($‸b); };"), Contains("stands for `B`, part 2"));
    CHECK_THAT(hoverIn("g.y", "%token A\n%%\ns: A { ‸$$ = 1; };"), Contains("`s`, the left part"));
    CHECK_THAT(hoverIn("g.y", "%token A\n%%\ns: A { f(‸@1); };"), Contains("location of `A`"));
    CHECK_THAT(hoverIn("g.y", "s(A) ::= NUM(B). { A = ‸B; }\n"), Contains("stands for `NUM`"));
    CHECK_THAT(hoverIn("g.g4", "grammar g;\ns: x=ID { f(‸$x.text); };\nID: 'i';\n"), Contains("stands for `ID`"));
    CHECK(hoverIn("g.y", "%token A\n%%\ns: A { f(‸$7); };").empty());
    CHECK(hoverIn("g.y", "%token A\n%%\ns: A { ca‸ll(); };").empty());
}

TEST_CASE("hover explains directives", "[features]") {
    CHECK_THAT(hoverIn("g.y", "%le‸ft A\n%%\ns: A;"), Contains("`%left`"));
    CHECK_THAT(hoverIn("g.y", "%left A\n%%\ns: A %pr‸ec A;"), Contains("`%prec`"));
}

TEST_CASE("hover in a production shows the prefix state and its row", "[features]") {
    const std::string text = hoverIn("g.bnf", "E -> E ‸+ T | T\nT -> T * F | F\nF -> ( E ) | id\n");
    CHECK_THAT(text, Contains("Prefix state here: **`E +`**"));
    CHECK_THAT(text, Contains("⋖ begins a new phrase: `(` `F` `T` `id`") && Contains("≐ goes on with this one: `T`"));
    CHECK_THAT(text, !Contains("⋗"));
    CHECK_THAT(hoverIn("g.abnf", "s = ‸\"//\" s / \"!\"\n"), Catch::StartsWith("Prefix state here: **`\"/\" \"/\"`**"));
    CHECK_THAT(hoverIn("g.ebnf", "s ::= 'a' ( 'b' | ‸'c' )* 'd'\n"), Contains("**`'a' 'c'`**"));
}

TEST_CASE("hover keeps the author's text as text", "[features]") {
    const std::string text = hoverIn("g.ebnf", "/* <img src=x> [a](b) *c* */\n‸s ::= '```' | '</script>'\n");
    CHECK_THAT(text, Catch::StartsWith("````ebnf\n") && Contains("```` '```' ````") && Contains("`'</script>'`"));
    CHECK_THAT(text, Contains("\\<img src=x\\> \\[a\\](b) \\*c\\*"));
    CHECK_THAT(hoverIn("g.bnf", "‸S -> a\n", bareEditor()),
               Contains("I(S), what can begin it (FIRST): a") && !Contains("`"));
}

} // namespace
} // namespace gls::test
