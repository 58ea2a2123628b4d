#include "tests/analysis/lr/checks.hpp"

#include "analysis/ll/ll_class.hpp"
#include "analysis/lr/lr_classes.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace gls::test {

namespace {

GrammarClass tableClass(std::string_view key) {
    for (const GrammarClass& each : lrClasses()) {
        if (each.key == key) {
            return each;
        }
    }
    return key == "ll1" ? ll1Class() : throw std::invalid_argument(std::string(key));
}

} // namespace

Verdict verdictOn(const Document& document, std::string_view key) {
    return tableClass(key).classify(document, {});
}

std::size_t figure(const Verdict& verdict, std::string_view name) {
    for (const auto& [each, value] : verdict.figures) {
        if (each == name) {
            return value;
        }
    }
    return 0;
}

std::vector<Finding> conflictsIn(const Document& document, std::string_view key, Severity least) {
    std::vector<Finding> findings = tableClass(key).diagnose(document, {});
    std::erase_if(findings, [&](const Finding& finding) { return finding.severity > least; });
    std::stable_sort(findings.begin(), findings.end(),
                     [](const Finding& first, const Finding& second) { return first.span < second.span; });
    return findings;
}

std::string outline(const Document& document, std::string_view key) {
    constexpr std::array severities = {"", "error ", "warning ", "information ", "hint "};
    std::string text;
    for (const Finding& finding : conflictsIn(document, key, Severity::Hint)) {
        text += severities[indexOf(finding.severity)] + finding.code + ": ";
        text.append(document.source().slice(finding.span)).append("\n");
    }
    return text;
}

} // namespace gls::test
