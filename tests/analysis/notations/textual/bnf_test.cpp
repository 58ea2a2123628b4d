#include "tests/analysis/notations/textual/outline.hpp"

#include <catch2/catch.hpp>

namespace gls::test {
namespace {

std::string asBnf(const std::string& text, const std::string& notation = {}) {
    return outline("g.bnf", text, notation);
}

TEST_CASE("BNF takes the arrows, names and empty strings of textbooks", "[textual]") {
    for (const std::string arrow : {"->", "→", "-->", "::=", "⟶"}) {
        CHECK(asBnf("S " + arrow + " a S | b") == "S = a S | b");
    }
    CHECK(asBnf("A -> ε | λ | epsilon | \"\" |") == "A = ε | ε | ε | ε |");
    CHECK(asBnf("term -> λ x . term | x") == "term = λ x '.' term | x");
    CHECK(asBnf("E′ -> + T E’ | E''") == "E' = '+' T E' | E''");
    CHECK(asBnf("<a  b> ::= < a b > <c> | <") == "<a b> = <a b> <c> | '<'");
    CHECK(asBnf("S -> ( a ) * [ b ] + { c }") == "S = '(' a ')' '*' '[' b ']' '+' '{' c '}'");
    CHECK(asBnf("if-stmt -> if e then opt-else") == "if-stmt = if e then opt-else");
    CHECK(asBnf("выражение -> выражение 加 число") == "выражение = выражение 加 число");
    CHECK(asBnf("1. S -> a A\n(2) A -> b") == "S = a A; A = b");
    CHECK(asBnf("S → a A; A → b") == "S = a A; A = b");
    CHECK(asBnf("<a> := b\n<b> = c") == "<a> = b; <b> = c");
}

TEST_CASE("BNF symbols need no spaces around marks", "[textual]") {
    CHECK(asBnf("E ::= E+T | T") == "E = E '+' T | T");
    CHECK(asBnf("E -> E-T | -E | E-id") == "E = E '-' T | '-' E | E '-' id");
    CHECK(asBnf("expr -> expr+term | expr-term") == "expr = expr '+' term | expr '-' term");
    CHECK(asBnf("stmt -> id:=e | e<=e | e || e | ()") == "stmt = id ':=' e | e '<=' e | e '||' e | '(' ')'");
    CHECK(asBnf("E -> E < T | E > T") == "E = E '<' T | E '>' T");
    CHECK(asBnf("E -> E'+'T") == "E = E '+' T");
    CHECK(asBnf("<s> ::= \" <c> \" | '|' | \"\\\"\"") == "<s> = '\"' <c> '\"' | '|' | '\"'");
}

TEST_CASE("BNF rules go on over lines", "[textual]") {
    CHECK(asBnf("A -> a\n| b\n\n  | c\nA -> d |\ne\n   f") == "A = a | b | c; A = d | e f");
    CHECK(asBnf("A ->\nB -> b") == "A =; B = b");
    CHECK(asBnf("name\n  ::= a\n  ::= b") == "name = a | b");
    CHECK(asBnf("Type ::=\n  Type -> Type\n  | int") == "Type = Type '->' Type | int");
    CHECK(asBnf("<a> ::= <b> |\n<c> <d>\n<e> x\n<b> ::= y") == "<a> = <b> | <c> <d> <e> x; <b> = y");
}

TEST_CASE("The compact form has a symbol for each letter", "[textual]") {
    CHECK(asBnf("S → aSSb | c") == "S = a S S b | c");
    CHECK(asBnf("E → TE'\nE' → +TE' | ε\nT → id | num | (E)") ==
          "E = T E'; E' = '+' T E' | ε; T = id | num | '(' E ')'");
    CHECK(asBnf("S → 0S1 | epsilon") == "S = 0 S 1 | ε");
    CHECK(asBnf("S -> IF E THEN S") == "S = IF E THEN S");
    CHECK(asBnf("S -> abc | d") == "S = abc | d");
    CHECK(asBnf("S -> aSb\nRest -> c") == "S = aSb; Rest = c");
    CHECK(asBnf("# grammar-ls: notation=bnf-spaced\nS -> aSb") == "S = aSb");
    CHECK(asBnf("S -> ab", "bnf-compact") == "S = a b");

    const std::vector<Finding> doubts = Document("g.bnf", "S → c | aSb").settingFindings();
    REQUIRE(doubts.size() == 1);
    CHECK(doubts[0].severity == Severity::Information);
    CHECK_THAT(doubts[0].message, Catch::Contains("\"aSb\"") && Catch::Contains("notation=bnf-spaced"));
}

TEST_CASE("A final dot or semicolon ends rules only if it ends all", "[textual]") {
    CHECK(asBnf("A -> a b .\nB -> .") == "A = a b; B =");
    CHECK(asBnf("A -> a . B -> b\n| c ; d\n;") == "A = a; B = b | c ';' d");
    CHECK(asBnf("A -> a ;\nB -> b") == "A = a ';'; B = b");
    CHECK(asBnf("A : \"a b\" $end ; # x\n\"a b\" : c ;") == "A = 'a b' $end; 'a b = c");
    CHECK(asBnf("A -> a .\nB -> b", "bnf-spaced-terminated") == "A = a; B = b !B");
    CHECK_THAT(Document("g.bnf", "A -> a .\nB -> b .\nC -> c").settingFindings().at(0).message,
               Catch::Contains("bnf-spaced-terminated"));
}

TEST_CASE("Comment markers in BNF may be terminals", "[textual]") {
    CHECK(asBnf("# a\n// b\n; c\n% d\n-- e\n(* f *)\nS -> a /* g */ b") == "S = a b");
    CHECK(asBnf("S -> a # the base case\n  | b // another\n  | c   ; one more case") == "S = a | b | c");
    CHECK(asBnf("S -> # E # | a % b | a ; S | a // b") == "S = '#' E '#' | a '%' b | a ';' S | a '//' b");
    CHECK(asBnf("<a> ::= # expr # | #IF#") == "<a> = '#' expr '#' | #IF#");
    CHECK(asBnf("expr -> expr // term") == "expr = expr '//' term");
    CHECK(asBnf("<c> ::= # <text> | (*<c>)") == "<c> = '#' <text> | '(' '*' <c> ')'");
}

TEST_CASE("Standards print BNF with brackets and prose", "[textual]") {
    CHECK(asBnf("Title\n\n<a> ::= <b> [ { , <b> }... ] !! a note\n\nSome <b> prose.\n\n<b> ::= !! See the rules\n"
                "<c> ::= |\n<d> ::= [\n<e> ::= \"\n<f> ::= ... omitted ...\n<g> ::= F ( <a> )") ==
          "<a> = <b> (',' <b>){1,*}{0,1}; <b>:opaque = ?!! See the rules; <c> = '|'; <d> = '['; <e> = '\"'; "
          "<f>:opaque = ?... omitted ...; <g> = F '(' <a> ')'");
    CHECK(asBnf("<e> ::= <t> { ( + | - ) <t> } [ x ] ( <e> )") ==
          "<e> = <t> (('+' | '-') <t>){0,*} x{0,1} '(' <e> ')'");
    CHECK(asBnf("<b> ::= { {<s>}* } [ {<e>}? ]") == "<b> = '{' (<s>){0,*} '}' '[' (<e>){0,1} ']'");
    CHECK(outline("g.rbnf", "<m> ::= ( <A> <B> ) | [ <C> ... ]") == "<m> = (<A> <B>) | <C>{1,*}{0,1}");

    CHECK_THAT(Document("g.bnf", "<r> ::= ( <r> | x )").settingFindings().at(0).message,
               Catch::Contains("notation=bnf-angle"));
    CHECK_THAT(Document("g.bnf", "r ::= '(' [ r ] ',' ')'").settingFindings().at(0).message,
               Catch::Contains("notation=bnf-spaced"));
    CHECK(asBnf("<b> ::= #(# | #)# | a [ <b> ]") == "<b> = #(# | #)# | a '[' <b> ']'");
    const Document doubtful("g.bnf", "<v> ::= <id> [ <e> ] | <v> + <v>");
    CHECK(outlineOf(doubtful) == "<v> = <id> '[' <e> ']' | <v> '+' <v>");
    CHECK_THAT(doubtful.settingFindings().at(0).message, Catch::Contains("notation=bnf-extended"));
}

TEST_CASE("Half-typed BNF costs only its rule", "[textual]") {
    CHECK(asBnf("A -> \"a b\nB -> b") == "A = '\"a b'; B = b !\"a b");
    CHECK(asBnf("A -> a /* b\nB -> b") == "A = a; B = b !/*");
    CHECK(asBnf("A -> a\nName -\nB -> b") == "A = a; B = b !Name -");
    CHECK(asBnf("<a> ::= x\n<b ::= y\n<c> ::= z") == "<a> = x; <c> = z !<b ::= y");
    CHECK(asBnf("<a> ::= [ x <b>...\n<b> ::= y") == "<a> = (x <b>{1,*}){0,1}; <b> = y ![");
}

} // namespace
} // namespace gls::test
