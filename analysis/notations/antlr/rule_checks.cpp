#include "analysis/notations/antlr/rule_checks.hpp"

#include "analysis/notations/code/lexemes.hpp"

#include <algorithm>
#include <unordered_set>

namespace gls::antlr {
namespace {

bool hasAlternativeLabel(const Alternative& alternative) {
    const std::vector<Expr>& parts = alternative.body.children;
    return !parts.empty() && parts.back().kind == Expr::Kind::Annotation && parts.back().text.starts_with('#');
}

void checkAlternativeLabels(const Rule& rule, std::vector<Finding>& problems) {
    const auto& alternatives = rule.alternatives;
    const auto bare = std::find_if_not(alternatives.begin(), alternatives.end(), hasAlternativeLabel);
    // ANTLR rewrites a left-recursive rule before it counts the labels.
    const bool recursive =
        std::any_of(alternatives.begin(), alternatives.end(), [&rule](const Alternative& alternative) {
            const std::vector<Expr>& parts = alternative.body.children;
            return !parts.empty() && parts[0].symbol.key == rule.name.key;
        });
    if (!recursive && bare != alternatives.end() &&
        std::any_of(alternatives.begin(), alternatives.end(), hasAlternativeLabel)) {
        problems.push_back({"missing-label", Severity::Error,
                            bare->body.span.empty() ? rule.name.span : bare->body.span,
                            "this alternative needs a # label, since others of " + rule.name.key + " have one"});
    }
}

void checkAttributes(const Rule& rule, std::string_view signature, std::vector<Finding>& problems) {
    std::vector<const ValueRef*> values;
    const auto visitAll = [&rule](const std::function<void(const Expr&)>& visit) {
        for (const Alternative& alternative : rule.alternatives) {
            forEachExpr(alternative.body, visit);
        }
    };
    visitAll([&values](const Expr& expr) {
        for (const ValueRef& value : expr.values) {
            values.push_back(&value);
        }
    });
    if (values.empty()) {
        return;
    }
    std::unordered_set<std::string_view> known{rule.name.key, "text", "start", "stop", "ctx", "parser"};
    visitAll([&known](const Expr& expr) { known.insert({expr.label, expr.symbol.key}); });
    for (Scanner scanner(signature, 0); !scanner.atEnd(); scanner.advance()) {
        known.insert(scanner.slice(code::skipName(scanner)));
    }
    for (const ValueRef* value : values) {
        if (rule.role != Rule::Role::Syntactic) {
            problems.push_back({"invalid-reference", Severity::Error, value->span,
                                "code in a lexer rule cannot use attributes such as $" + value->name});
        } else if (!known.contains(value->name)) {
            problems.push_back({"invalid-reference", Severity::Error, value->span,
                                "$" + value->name + " names no label, symbol or variable of " + rule.name.key});
        }
    }
}

} // namespace

void checkRule(const Rule& rule, std::string_view signature, std::vector<Finding>& problems) {
    checkAlternativeLabels(rule, problems);
    checkAttributes(rule, signature, problems);
}

} // namespace gls::antlr
