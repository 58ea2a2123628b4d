#include "tests/analysis/rewrite/fixing.hpp"

#include <catch2/catch.hpp>

namespace gls::test {

TEST_CASE("a rule that the text at a syntax error may use is neither removed nor narrowed", "[rewrite]") {
    const std::string mend = "must be mended first";
    CHECK_THAT(swept("y", "%%\ns: 'a' { oops | b ;\n\nb: 'b' { work(); } ;\n", "useless-rules"), Catch::Contains(mend));
    const std::string broken = "/* grammar-ls: start=s */\nt ::= 'oops b\n";
    CHECK(fixed("ebnf", broken + "s ::= ‸b t\nb ::= 'x'\n", "Inline b everywhere") ==
          broken + "s ::= 'x' t\nb ::= 'x'\n");
    CHECK_THAT(swept("ebnf", broken + "s ::= b t\nb ::= 'x' | ''\n", "empty-productions"), Catch::Contains(mend));
    CHECK_THAT(swept("ebnf", broken + "s ::= a b t\na ::= 'x'\nb ::= 'x'\n", "merge"), Catch::Contains(mend));
    CHECK(swept("ebnf", broken + "s ::= t\nu ::= 'x'\n", "useless-rules") == broken + "s ::= t\n");
}

TEST_CASE("a rule with a syntax error is not copied", "[rewrite]") {
    CHECK(fixed("ebnf", "s ::= ‸b 'x' b\nb ::= 'y' @@ 'z'\n", "Inline b everywhere") ==
          "refused: the syntax error on line 2 must be mended first");
}

TEST_CASE("a fix keeps what Lemon reads with other macros", "[rewrite]") {
    const auto [marked, title] = GENERATE(table<std::string, std::string>({
        {"s ::= ‸p X.\n%ifdef M\ns ::= p Y.\n%endif\np ::= A B.\n", "Inline p everywhere"},
        {"s ::= ‸p X.\np ::= A B.\n%ifdef M\np ::= C.\n%endif\n", "Inline p everywhere"},
        {"s ::= ‸p X.\np ::= A B.\n%ifndef M\np ::= C.\n%endif\n", "Inline p everywhere"},
        {"s ::= ‸p X.\np ::= A\n%ifdef M\nB\n%endif\nC.\n", "Inline p everywhere"},
        {"s ::= ‸p\n%ifdef M\nB\n%endif\nC.\np ::= A B.\n", "Inline p everywhere"},
        {"s ::= X.\n%ifndef M\n%else\ns ::= p Y.\n%endif\n‸p ::= A B.\n", "Remove the useless rule p"},
        {"s ::= l.\n‸l ::= l X.\nl ::= B.\n%ifdef M\n%else\nl ::= C.\n%endif\n", "Remove left recursion from l"},
    }));
    CHECK_THAT(fixed("lemon", marked, title), Catch::StartsWith("refused: an %ifdef"));
}

TEST_CASE("Lemon's conditionals hold up no fix of the rules outside them", "[rewrite]") {
    const std::string before = "s ::= l.\n%ifdef M\ns ::= A.\n%endif\n%ifndef M\ns ::= B.\n%else\ns ::= C.\n%endif\n";
    CHECK(swept("lemon", before + "l ::= l X.\nl ::= .\n", "left-recursion") == before + "l ::= X l.\nl ::= .\n");
}

} // namespace gls::test
