#include "tests/analysis/notations/textual/outline.hpp"

#include "tests/support/cases.hpp"

#include <sstream>

namespace gls::test {
namespace {

void outlineExpr(const Expr& expr, std::ostream& out) {
    const auto list = [&](std::string_view separator) {
        for (const Expr& child : expr.children) {
            out << (&child == expr.children.data() ? "" : separator);
            outlineExpr(child, out);
        }
    };
    switch (expr.kind) {
    case Expr::Kind::Sequence:
        list(" ");
        break;
    case Expr::Kind::Choice:
    case Expr::Kind::Except:
        out << '(';
        list(expr.kind == Expr::Kind::Choice ? " | " : " - ");
        out << ')';
        break;
    case Expr::Kind::Repeat: {
        const bool several = expr.children[0].kind == Expr::Kind::Sequence && expr.children[0].children.size() != 1;
        out << (several ? "(" : "");
        list("");
        out << (several ? "){" : "{") << std::dec << expr.min << ','
            << (expr.max == Expr::unbounded ? "*" : std::to_string(expr.max)) << '}';
        break;
    }
    case Expr::Kind::Symbol:
        out << expr.symbol.key << (expr.symbol.form == SymbolRef::Form::Literal ? "'" : "")
            << (expr.ignoresCase ? "i" : "");
        break;
    case Expr::Kind::Characters:
        for (const CharSet::Range& range : expr.characters.ranges()) {
            out << (&range == expr.characters.ranges().data() ? "[" : " ") << std::hex << std::uint32_t{range.first};
            if (range.last != range.first) {
                out << '-' << std::uint32_t{range.last};
            }
        }
        out << ']';
        break;
    default:
        out << (expr.kind == Expr::Kind::Empty ? "ε" : "@");
    }
}

} // namespace

std::string outlineOf(const Document& document) {
    std::ostringstream out;
    for (const PlacedItem& item : document.syntax().items()) {
        if (!item->rule) {
            continue;
        }
        const Rule& rule = *item->rule;
        out << (out.tellp() > 0 ? "; " : "") << rule.name.key
            << (rule.role == Rule::Role::Opaque    ? ":opaque"
                : rule.role == Rule::Role::Lexical ? ":token"
                                                   : "");
        for (const Alternative& alternative : rule.alternatives) {
            out << (&alternative == rule.alternatives.data() ? " =" : " |")
                << (alternative.body.children.empty() ? "" : " ");
            outlineExpr(alternative.body, out);
        }
    }
    return out.str();
}

std::string outline(const std::string& fileName, const std::string& text, const std::string& notation) {
    Configuration configuration;
    if (!notation.empty()) {
        configuration.overrides.notation = notation;
    }
    const Document document(fileName, text, configuration);
    std::string result = outlineOf(document);
    for (const PlacedItem& item : document.syntax().items()) {
        for (const Finding& problem : item->problems) {
            result.append(" !").append(item->slice(problem.span));
        }
    }
    return result;
}

std::string dialectOf(const std::string& fileName, const std::string& text) {
    return std::string(Document(fileName, text).notation().traits().key);
}

std::vector<std::pair<std::string, std::string>> textualSamples() {
    std::vector<std::pair<std::string, std::string>> samples{
        {"loose.bnf", "E : E + T | T ;\nT : ( E ) | id ;\n"},
        {"angle.bnf", "<sum> ::= <sum> + <a term>\n        | <a term>\n<a term> ::= \"x\" | (<sum>)\n"},
        {"objects.rbnf", "<Path> ::= <HEAD> [ <OPT> ... ] ( <A> | <B> <C> )\n"},
        {"extended.bnf", "<e> ::= <t> { ( + | - ) <t> }\n<t> ::= [ - ] id | ( <e> )\n"},
        {"braces.bnf", "<block> ::= { {<statement>}* }\n<statement> ::= {<block>}? ;\n"},
        {"brackets.ebnf", "call ::= name \"(\" [ name { \",\" name } ] \")\"\nname ::= \"a\" | \"b\"\n"},
    };
    for (const char* name : {"compact.bnf", "headers.abnf", "iso.ebnf", "list.gbnf", "standard.bnf", "terminated.bnf",
                             "textbook.bnf", "w3c.ebnf", "wirth.ebnf"}) {
        samples.emplace_back(name, readFile(std::string("tests/data/editing/") + name));
    }
    return samples;
}

} // namespace gls::test
