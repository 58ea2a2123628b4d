#include "tests/analysis/rewrite/fixing.hpp"

#include <catch2/catch.hpp>

namespace gls::test {

using Catch::Contains;
using Catch::StartsWith;

TEST_CASE("Bison's $n are renumbered", "[rewrite]") {
    CHECK(fixed("y", "%%\ns: ‸p 'n' { f($2, @2, $<t>2); } ;\np: '(' ')' | %empty ;\n", "Inline p everywhere") ==
          "%%\ns: '(' ')' 'n' { f($3, @3, $<t>3); } | 'n' { f($1, @1, $<t>1); } ;\n");
    CHECK(fixed("y", "%%\ns: 'a' ‸p 'n' { f($3); } ;\np: 'b' { g($1); } ;\n", "Inline p everywhere") ==
          "%%\ns: 'a' 'b' { g($2); } 'n' { f($4); } ;\n");
    CHECK(fixed("y", "%%\n‸l: l 'x' { f($2); } | %empty ;\n", "Remove left recursion from l") ==
          "%%\nl: 'x' { f($1); } l | %empty ;\n");
    CHECK(fixed("y", "%%\ns: «'a' 'b'» 'c' { f($3); } ;\n", "Extract 'a' 'b' into a new rule") ==
          "%%\ns: s_part 'c' { f($2); } ;\ns_part: 'a' 'b' ;\n");
}

TEST_CASE("types, destructors and named references are carried", "[rewrite]") {
    CHECK(fixed("y",
                "%type <n> e\n%destructor { free($$); } e\n%%\n"
                "e: e 'x' { $$ = $1; } | '(' ‸e ')' { $$ = $2; } | 'n' { $e = 1; } ;\n",
                "Wrap e in a new nonterminal") ==
          "%type <n> e e_whole\n%destructor { free($$); } e e_whole\n%%\n"
          "e: e 'x' { $$ = $1; } | '(' e_whole ')' { $$ = $2; } | 'n' { $e = 1; } ;\ne_whole: e ;\n");
    CHECK(fixed("y", "%%\ns: v '+' | '-' ‸v { f($v, @[v]); } ;\nv: 'n' { $v = 1; } ;\n", "Copy v for this use") ==
          "%%\ns: v '+' | '-' v_copy { f($2, @2); } ;\nv: 'n' { $v = 1; } ;\nv_copy: 'n' { $$ = 1; } ;\n");
    CHECK(fixed("y", "%type <n> s\n%token <n> N\n%%\n‸s: 'a' N { $$ = $2; } | 'a' 'b' { $$ = 0; } ;\n",
                "Left-factor s") == "%type <n> s s_rest\n%token <n> N\n%%\ns: 'a' s_rest { $$ = $2; } ;\n"
                                    "s_rest: N { $$ = $1; } | 'b' { $$ = 0; } ;\n");
    CHECK(fixed("y", "%type <a> s <b> u\n%%\ns: 'a' { $$ = 1; } ;\n‸u: 'b' { $$ = 2; } ;\n",
                "Remove the useless rule u") == "%type <a> s\n%%\ns: 'a' { $$ = 1; } ;\n");
    CHECK(fixed("lemon",
                "%type e {int}\ns ::= LP ‸e(X) RP. { f(X); }\ne(A) ::= e(B) N. { A = B; }\ne(A) ::= N. { A = 1; }\n",
                "Wrap e in a new nonterminal") ==
          "%type e {int}\n%type e_whole {int}\ns ::= LP e_whole(X) RP. { f(X); }\n"
          "e(A) ::= e(B) N. { A = B; }\ne(A) ::= N. { A = 1; }\ne_whole(A) ::= e(B). { A = B; }\n");
}

TEST_CASE("a fix that would lose or miswire an action is refused, with the reason", "[rewrite]") {
    CHECK_THAT(fixed("y", "%%\n‸e: e 'x' { $$ = $1 + 1; } | 'n' ;\n", "Remove left recursion from e"),
               StartsWith("refused: e has a semantic value"));
    CHECK_THAT(fixed("y", "%%\ns: e { f($1); } ;\n‸e: e 'x' | 'n' ;\n", "Remove left recursion from e"),
               StartsWith("refused: e has a semantic value"));
    CHECK_THAT(fixed("y", "%%\n‸s: 'a' 'b' { f($1); } | 'a' 'c' ;\n", "Left-factor s"), Contains("uses $1"));
    CHECK_THAT(fixed("y", "%%\n‸s: 'a' 'b' { f(@$); } | 'a' 'c' { g(); } ;\n", "Left-factor s"), Contains("uses @$"));
    CHECK_THAT(fixed("y", "%%\ns: 'a' ‸v { f($2); } ;\nv: 'n' 'm' { $$ = $2; } ;\n", "Inline v everywhere"),
               StartsWith("refused"));
    CHECK_THAT(fixed("y", "%%\ns: 'a' o ;\n‸o: 'b' | { f(); } ;\n", "Remove the ε-production of o"),
               Contains("would be lost"));
    CHECK_THAT(fixed("y", "%%\ns: «'a' 'b'» i ;\ni: 'n' { f($0); } ;\n", "Extract 'a' 'b' into a new rule"),
               Contains("$0"));
    CHECK_THAT(fixed("lemon", "s ::= ‸p X.\np ::= Y. { f(); }\n", "Inline p everywhere"),
               Contains("no mid-rule actions"));
    CHECK_THAT(fixed("g4", "grammar G;\n‸e : e '+' 'n' # Add | 'n' # Atom ;\n", "Remove left recursion from e"),
               Contains("# Add"));
    CHECK_THAT(fixed("g4", "grammar G;\ns : x=‸p 'c' ;\np : 'a' 'b' ;\n", "Inline p everywhere"), Contains("label x"));
    CHECK_THAT(
        fixed("g4", "grammar G;\ns : '(' ‸e ')' { f($e.text); } ;\ne : e 'a' | 'b' ;\n", "Wrap e in a new nonterminal"),
        Contains("uses $e"));
}

TEST_CASE("a fix keeps what precedence decides, and adds no conflict", "[rewrite]") {
    CHECK_THAT(fixed("y", "%left '+'\n%%\n‸e: e '+' e | 'n' ;\n", "Remove left recursion from e"),
               Contains("precedence decides"));
    CHECK_THAT(fixed("g4", "grammar G;\ne : e '*' ‸e | e '+' e | 'n' ;\n", "Wrap e in a new nonterminal"),
               Contains("precedence decides"));
    CHECK_THAT(fixed("y", "%left '+'\n%%\n‸e: s | 'n' ;\ns: e '+' e ;\n", "Remove left recursion from e"),
               Contains("precedence decides"));
    for (const std::string operators : {"e '*' e | e '+' e", "e '!' | '-' e | e '?'"}) {
        CHECK_THAT(fixed("g4", "grammar G;\n‸e : " + operators + " | 'n' ;\n", "Left-factor e"),
                   Contains("precedence decides"));
    }
    CHECK(fixed("y", "%%\ns: «'a' 'b'» 'c' 'd' | 'a' 'b' 'c' 'e' ;\n", "Extract 'a' 'b' into a new rule") ==
          "refused: it would add 1 shift/reduce conflict");
}

TEST_CASE("a ladder ranks an operator by the tokens that can follow its left operand", "[rewrite]") {
    const std::string levels = "%left '+' '-'\n%left '*'\n%%\n";
    CHECK_THAT(swept("y", levels + "e: e add e %prec '+' | e '*' e | 'n' ;\nadd: '+' | '-' ;\n", "ladder"),
               Contains("e: e add e_level | e_level ;\ne_level: e_level '*' e_primary | e_primary ;\n"));
    CHECK_THAT(swept("y", "%left '+'\n%left 'n'\n%%\ne: e '+' e | e e %prec 'n' | 'n' ;\n", "ladder"),
               Contains("e_level: e_level e_primary | e_primary ;\n"));
    CHECK_THAT(swept("y", levels + "e: e op e %prec '+' | 'n' ;\nop: '+' | '*' ;\n", "ladder"),
               Contains("has no one level"));

    const std::string lemon = "%left P M.\n%left T.\n%token_class add P|M.\ns ::= e.\ne ::= N.\n";
    CHECK_THAT(swept("lemon", lemon + "e ::= e add e. [P]\ne ::= e T e.\n", "ladder"),
               Contains("e ::= e add e_level."));
    CHECK_THAT(swept("lemon", lemon + "e ::= e add e.\ne ::= e T e.\n", "ladder"), Contains("e ::= e add e_level."));
    CHECK_THAT(swept("lemon", lemon + "e ::= e P|T e.\n", "ladder"), Contains("has no one level"));
}

TEST_CASE("no fix makes an ANTLR alternative an operator", "[rewrite]") {
    CHECK_THAT(fixed("g4", "grammar G;\ne : ‸neg | e '+' e | 'n' ;\nneg : '-' e ;\n", "Inline neg everywhere"),
               Contains("would become an operator"));
    CHECK_THAT(fixed("g4", "grammar G;\ne : e ‸add | 'n' ;\nadd : '+' e ;\n", "Inline add everywhere"),
               Contains("would become an operator"));
    CHECK(swept("g4", "grammar G;\ne : e '*' e | sum | 'n' ;\nsum : e '+' e ;\n", "direct-recursion") ==
          "grammar G;\ne : e '*' e | e '+' e | 'n' ;\n");
}

TEST_CASE("the code around an ANTLR rule's alternatives is kept, and keeps its meaning", "[rewrite]") {
    CHECK_THAT(fixed("g4", "grammar G;\ns : ‸p 'x' ;\np : 'a' 'b' ; finally { f(); }\n", "Inline p everywhere"),
               Contains("actions of its own"));
    CHECK_THAT(fixed("g4", "grammar G;\ns @after { f($p.text); } : ‸p 'x' ;\np : 'a' 'b' ;\n", "Inline p everywhere"),
               Contains("uses $p"));
    CHECK_THAT(
        fixed("g4", "grammar G;\ns : 'k' «x='a' 'b'» ; finally { f($x); }\n", "Extract x='a' 'b' into a new rule"),
        Contains("uses $x"));
    CHECK(fixed("g4", "grammar G;\ns @after { f($x, $ctx); } : ‸p x='x' ;\np : 'a' ;\n", "Inline p everywhere") ==
          "grammar G;\ns @after { f($x, $ctx); } : 'a' x='x' ;\n");
}

TEST_CASE("rules that differ in their handlers or destructors are not merged", "[rewrite]") {
    CHECK(fixed("g4", "grammar G;\ns : a b ;\na : 'n' ;\n‸b : 'n' ; finally { f(); }\n", "Merge b into a") ==
          "not offered");
    const std::string rules = "%%\ns: 'x' a | 'y' b ;\n‸a: 'n' { $$ = g(); } ;\nb: 'n' { $$ = g(); } ;\n";
    CHECK(fixed("y", "%destructor { free($$); } a\n" + rules, "Merge b into a") == "not offered");
    CHECK_THAT(fixed("y", "%destructor { free($$); } a b\n" + rules, "Merge b into a"), Contains("'y' a ;"));
}

TEST_CASE("%expect follows a fix that removes conflicts", "[rewrite]") {
    CHECK_THAT(fixed("y", "%expect 1\n%%\n‸e: e '+' e | 'n' ;\n", "Build a precedence ladder for e"),
               StartsWith("%expect 0\n"));
    CHECK_THAT(fixed("y", "%%\ns: a | b ;\na: ‸'x' ;\nb: 'x' ;\n", "Set %expect to the number of conflicts"),
               Contains("only a %glr-parser"));
}

} // namespace gls::test
