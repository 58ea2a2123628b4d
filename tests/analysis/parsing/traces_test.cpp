#include "tests/analysis/parsing/reading.hpp"
#include "tests/support/paper_grammars.hpp"

#include <catch2/catch.hpp>

namespace gls::test {
namespace {

using Lines = std::vector<std::string>;

ParseResult traced(const char* grammar, std::string_view input, const std::string& parser) {
    return parse(Document("g.bnf", grammar), input, {.parser = parser, .trace = true, .stats = true});
}

std::string withoutSpaces(std::string text) {
    std::erase(text, ' ');
    return text;
}

/// The left part of each reduction in turn.
std::string reductionsOf(const ParseResult& result) {
    std::string lefts;
    for (const TraceStep& step : result.trace) {
        if (const std::size_t reduce = step.action.find("reduce "); reduce != std::string::npos) {
            lefts += step.action.substr(reduce + 7, step.action.find(" ->") - reduce - 6);
        }
    }
    return lefts;
}

} // namespace

TEST_CASE("Yang's Figure 7", "[parsing]") {
    const ParseResult result = traced(papers::yangG1, "a*a+a", "");
    Lines lines;
    for (const TraceStep& step : result.trace) {
        lines.push_back(withoutSpaces(step.stack + "|" + step.input.substr(0, step.input.find("$end"))));
    }
    CHECK(result.parser == "prefix");
    CHECK(lines == Lines{"0|a*a+a", "05|*a+a", "06|a+a", "065|+a", "06|T+a", "07|+a", "0|T+a", "04|+a", "0|E+a",
                         "01|+a", "02|a", "025|", "02|T", "03|", "0|E", "01|"});
    CHECK(result.trace.back().action == "accept");
    CHECK(result.stats.steps == 16);
    CHECK(result.stats.deepestStack == 3);
    CHECK(result.stats.states == 8);
    CHECK(result.stats.tableEntries == 17);
    // Five shifts, five reductions and the accepting step, with `a * a` on top of state 0.
    CHECK(result.slr1.value().steps == 11);
    CHECK(result.slr1.value().deepestStack == 4);
}

TEST_CASE("G3 is parsed by looking back", "[parsing]") {
    const Document document("g.bnf", papers::yangG3);
    CHECK(parse(document, "adeed").parser == "lookback");
    CHECK(reading(document, "adeed") == "S(a d A(e e) d)");
    CHECK(reading(document, "adeec") == "S(a d B(e e) c)");
    CHECK(reading(document, "bdeec") == "S(b d A(e e) c)");
    CHECK(reading(document, "bdeed") == "S(b d B(e e) d)");
    CHECK_THAT(reading(document, "adeed", "prefix"), Catch::StartsWith("the grammar is not prefix precedence: "));
}

TEST_CASE("Wikipedia's trace", "[parsing]") {
    const ParseResult result = traced(papers::wikipediaStratified, "2 * ( 1 + 3 )", "simple");
    CHECK(reductionsOf(result) == "F T F T T' E F T T' E E' F T T' E ");
    Lines beforeShifts;
    for (const TraceStep& step : result.trace) {
        if (step.action.find("reduce") == std::string::npos) {
            beforeShifts.push_back(withoutSpaces(step.stack + "|" + step.action));
        }
    }
    CHECK(beforeShifts == Lines{"$end|⋖shift", "$end⋖T|≐shift", "$end⋖T≐*|⋖shift", "$end⋖T≐*⋖(|⋖shift",
                                "$end⋖T≐*⋖(⋖E|≐shift", "$end⋖T≐*⋖(⋖E≐+|⋖shift", "$end⋖T≐*⋖(≐E'|≐shift",
                                "$end⋖E|accept"});
}

TEST_CASE("the lecture's parses", "[parsing]") {
    CHECK(reductionsOf(traced(papers::lectureParenthesis, "(a ((a (a)) ((a) a)))", "parenthesis")) == "A S A A A S ");
    CHECK(reductionsOf(traced(papers::lectureWeak, "x+y*z", "weak")) == "F T E F T F T E ");
    CHECK(reading(Document("g.bnf", papers::lectureSimple), "acabab", "simple") == "S(A(a S(A(c) a b)) a b)");

    // The parser reads to the end, but the error is reported where it is.
    const ParseResult late = traced(papers::lectureLateError, "a+a+a+a+a+a", "weak");
    CHECK(late.trace.back().input == "$end");
    CHECK(late.error.value().span == Span{2, 3});
    CHECK(late.error.value().expected == Lines{"x"});
}

TEST_CASE("Schkolnick's parse in section 3", "[parsing]") {
    CHECK(reductionsOf(traced(papers::schkolnickDecomposition, "aebaec", "overlap")) == "C D A C D B S ");
    const ParseResult wrong = traced(papers::schkolnickDecomposition, "aebaeca", "overlap");
    CHECK_THAT(reductionsOf(wrong), Catch::StartsWith("C D A C D A "));
    CHECK(wrong.error.value().span == Span{6, 7});
}

TEST_CASE("errors say what could stand there", "[parsing]") {
    const Document document("g.bnf", papers::arithmetic);
    for (const char* parser : {"weak", "smsp", "labelled", "slr1", "lalr1", "lr1", "earley"}) {
        INFO(parser);
        CHECK(reading(document, "a + * b", parser) == "4: unexpected \"*\"; expected \"(\" or id");
        CHECK(reading(document, "(a + b ", parser) == "6: unexpected end of input; expected \")\", \"*\" or \"+\"");
        CHECK(reading(document, "a b", parser) ==
              "2: unexpected \"b\" (id); expected \"*\", \"+\" or the end of the input");
        CHECK_THAT(reading(document, "a + @", parser), Catch::StartsWith("4: unexpected \"@\", which is no terminal"));
    }
    CHECK(reading(Document("g.bnf", ""), "a") == "the grammar has no rule to start with");
}

TEST_CASE("trees are over the author's rules, empty phrases included", "[parsing]") {
    const Document document("g.ebnf", "s ::= o 'a' (',' o 'a')* e\no ::= '-'?\ne ::= f f\nf ::= ()\n");
    for (const char* parser : {"prefix", "ll1", "lalr1", "earley"}) {
        INFO(parser);
        CHECK(reading(document, "a,-a", parser) == "s(o() 'a' ',' o('-') 'a' e(f() f()))");
    }
    const ParseTree tree = parse(document, "a,-a").trees.at(0);
    CHECK(tree.nodes.at(0).span == Span{0, 4});
    CHECK(tree.nodes.at(4).span == Span{2, 3});
    CHECK(tree.nodes.back().span == Span{4, 4});
}

TEST_CASE("the end of input in a right part is read", "[parsing]") {
    const Document document("G.g4", "grammar G;\ns : t EOF ;\nt : 'a' | 'b' t 'c' ;\n");
    for (const char* parser : {"prefix", "simple", "labelled", "ll1", "lalr1", "earley"}) {
        INFO(parser);
        CHECK(reading(document, "bac", parser) == "s(t('b' t('a') 'c') $end)");
    }
    CHECK_FALSE(parse(Document("G.g4", "grammar G;\ns : 'a' t ;\nt : EOF t ;\n"), "a").accepted());
}

TEST_CASE("precedence declarations shape the LR parser's trees", "[parsing]") {
    const Document document("g.y", "%token N\n%nonassoc '<'\n%left '+'\n%%\ne: e '<' e | e '+' {} e %prec '+' | N;\n");
    CHECK(reading(document, "N+N+N", "lalr1") == "e(e(e(N) '+' e(N)) '+' e(N))");
    CHECK_THAT(reading(document, "N<N<N", "lalr1"), Catch::StartsWith("3: unexpected \"<\""));
}

TEST_CASE("the LR parsers run where precedence cuts states off", "[parsing]") {
    const Document document("g.y", "%left 'a'\n%%\ns: p 'a' 'b' 'c' 'd' 'e' 'f' | 'a' 'a' 'x' 'y';\np: 'a';\n");
    for (const char* parser : {"slr1", "lalr1", "lr1"}) {
        CHECK(reading(document, "aabcdef", parser) == "s(p('a') 'a' 'b' 'c' 'd' 'e' 'f')");
    }
}

TEST_CASE("Earley's parser shows two trees of an ambiguous input", "[parsing]") {
    const Document sums("g.bnf", "E -> E + E | a\n");
    CHECK(parse(sums, "a").parser == "earley");
    CHECK(reading(sums, "a+a") == "E(E(a) + E(a))");
    CHECK_THAT(reading(sums, "a+a+a"),
               Catch::Contains("E(E(E(a) + E(a)) + E(a))") && Catch::Contains("E(E(a) + E(E(a) + E(a)))"));
    CHECK_THAT(reading(Document("g.bnf", "A -> B B\nB -> b | ε\n"), "b", "earley"),
               Catch::Contains("A(B(b) B())") && Catch::Contains("A(B() B(b))"));
    CHECK(reading(Document("g.bnf", "S -> S | a\n"), "a") == "S(a) or S(S(a))");
    CHECK(reading(Document("g.ebnf", "s ::= 'a'* 'a'*\n"), "aaa", "earley") == "s('a' 'a' 'a')");
}

TEST_CASE("deep input overflows no stack", "[parsing]") {
    constexpr std::size_t depth = 20'000;
    const Document document("g.bnf", "S -> ( S ) | ( a )\n");
    const std::string input = std::string(depth, '(') + "a" + std::string(depth, ')');
    for (const char* parser : {"prefix", "simple", "labelled", "slr1", "earley"}) {
        const ParseResult result = parse(document, input, {.parser = parser});
        CHECK(result.trees.at(0).nodes.size() == (3 * depth) + 1);
        CHECK(result.stats.steps <= 4 * depth + 4);
    }
}

TEST_CASE("parsing can be cancelled", "[parsing]") {
    const std::atomic<bool> cancelled = true;
    CHECK_THROWS_AS(parse(Document("g.bnf", "E -> E E | a\n"), "aaaa", {.cancellation = Cancellation(cancelled)}),
                    Cancelled);
}

} // namespace gls::test
