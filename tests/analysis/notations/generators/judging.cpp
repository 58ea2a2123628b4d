#include "tests/analysis/notations/generators/judging.hpp"

#include "analysis/findings/diagnose.hpp"
#include "tests/support/cases.hpp"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <random>

namespace gls::test {

std::string complaints(const Document& document, Severity least) {
    std::string text;
    for (const Finding& finding : quickFindings(document)) {
        if (finding.severity <= least && finding.code.find('/') == std::string::npos) {
            const char* const severities[] = {"", "error ", "warning ", "note ", "hint "};
            text.append(text.empty() ? "" : ", ").append(severities[static_cast<int>(finding.severity)]);
            text.append(finding.code).append(" <").append(document.source().slice(finding.span)).append(">");
        }
    }
    return text;
}

std::string outline(const Document& document) {
    const Grammar& grammar = document.grammar();
    std::string text;
    for (const ProductionId id : grammar.productions()) {
        text.append(text.empty() ? "" : " ; ").append(grammar.name(grammar.production(id).left)).append(":");
        forEachExpr(grammar.alternative(id).body, [&](const Expr& expr) {
            if (expr.kind == Expr::Kind::Symbol) {
                text.append(" ").append(grammar.name(grammar.resolve(expr.symbol).value()));
            }
        });
    }
    return text;
}

std::optional<std::string> runOn(const std::map<std::string, std::string>& files, const std::string& command) {
    const auto folder =
        std::filesystem::temp_directory_path() / ("grammar-ls-" + std::to_string(std::random_device()()));
    std::filesystem::create_directories(folder);
    for (const auto& [name, text] : files) {
        std::ofstream(folder / name, std::ios::binary) << text;
    }
    const std::string tool = command.substr(0, command.find(' '));
    const std::string script = "cd '" + folder.string() + "' && command -v " + tool + " >found && { LC_ALL=C " +
                               command + " >output 2>&1; true; }";
    std::optional<std::string> output;
    if (std::system(script.c_str()) == 0) {
        output = readFile((folder / "output").string());
    }
    std::filesystem::remove_all(folder);
    return output;
}

} // namespace gls::test
