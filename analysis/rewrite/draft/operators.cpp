#include "analysis/rewrite/draft/operators.hpp"

#include "analysis/rewrite/draft/semantics.hpp"

#include <algorithm>

namespace gls::rewriting {
namespace {

/// The term after the left operand.
const Expr& signOf(const Operator& op) {
    return op.branch.terms[matchingTerms(op.branch.terms)[op.leftOperand ? 1 : 0]];
}

std::string_view signTextOf(const Operator& op) {
    const SymbolRef& sign = signOf(op).symbol;
    return sign.form == SymbolRef::Form::Literal ? sign.literalText() : std::string_view(sign.key);
}

/// Binary operators that everyone reads as one level have the same, non-zero, family.
int familyOf(const Operator& op) {
    const std::string_view sign = op.leftOperand && op.rightOperand ? signTextOf(op) : "";
    return sign == "+" || sign == "-" ? 1 : sign == "*" || sign == "/" || sign == "%" ? 2 : 0;
}

/// As the generator resolves the conflicts. Where either side has no precedence, it shifts.
bool takeDeclaredPowers(const Draft& draft, std::vector<Operator>& operators) {
    constexpr std::uint32_t tightest = 1U << 30U;
    bool declared = false;
    for (Operator& op : operators) {
        const Expr& sign = signOf(op);
        const auto shifted = sign.kind == Expr::Kind::Symbol ? draft.grammar().resolve(sign.symbol)
                             : sign.oneToken                 ? draft.grammar().resolve(sign.children[0].symbol)
                                                             : std::nullopt;
        const auto reduced = precedenceToken(draft, op.branch);
        const Declared left = shifted ? draft.grammar().symbol(*shifted).declared : Declared{};
        const Declared right = reduced ? draft.grammar().symbol(*reduced).declared : Declared{};
        op.leftPower = left.precedence == 0 ? tightest : left.precedence;
        op.rightPower = right.precedence;
        op.leftTie = left.associativity;
        op.rightTie = right.associativity;
        declared = declared || right.precedence > 0;
    }
    return declared;
}

/// Textbooks list the loosest operator first, and ANTLR the tightest.
void takePowersFromOrder(std::vector<Operator>& operators, bool isAntlr) {
    std::uint32_t level = 0;
    int family = 0;
    for (Operator& op : operators) {
        level += isAntlr || family == 0 || familyOf(op) != family ? 1 : 0;
        family = familyOf(op);
        op.leftPower = op.rightPower = isAntlr ? static_cast<std::uint32_t>(operators.size()) + 1 - level : level;
        const Expr& first = op.branch.terms[0];
        const bool toTheRight = isAntlr ? isAside(first) && first.text.find("right") != std::string::npos
                                        : signTextOf(op) == "^" || signTextOf(op) == "**";
        op.leftTie = op.rightTie = toTheRight ? Associativity::Right : Associativity::Left;
    }
}

} // namespace

OperatorRule operatorsOf(const Draft& draft, SymbolId symbol) {
    const std::string& key = draft.key(symbol);
    OperatorRule rule;
    for (Branch& branch : branchesOf(draft.grammar(), symbol)) {
        const std::vector<std::size_t> matching = matchingTerms(branch.terms);
        Operator op{branch};
        if (matching.size() > 1 && isMention(branch.terms[matching.front()], key)) {
            op.leftOperand = matching.front();
        }
        if (matching.size() > 1 && isMention(branch.terms[matching.back()], key)) {
            op.rightOperand = matching.back();
        }
        if (op.leftOperand || op.rightOperand) {
            rule.operators.push_back(std::move(op));
        } else {
            rule.operands.push_back(std::move(branch));
        }
    }
    rule.declared = takeDeclaredPowers(draft, rule.operators);
    if (!rule.declared) {
        takePowersFromOrder(rule.operators, draft.generator() == Generator::Antlr);
    }
    return rule;
}

} // namespace gls::rewriting
