#pragma once

#include "analysis/document/document.hpp"
#include "analysis/support/cancellation.hpp"

namespace gls {

struct DiagnoseOptions {
    /// For each class, and each other code, word only the first so many, those in the rule edited
    /// last, and one finding that counts the rest. Nothing means all.
    std::optional<std::size_t> cap = {};
    /// If false, hints may be given without their explanations, for a caller that only counts them.
    bool explainHints = true;
    /// Search for sentences that prove a conflict ambiguous, within a fixed budget.
    bool searchAmbiguity = true;
    Cancellation cancellation = {};
};

/// What is cheap enough for each keystroke: syntax, useless rules, the inspection rules. In the order of the text.
[[nodiscard]] std::vector<Finding> quickFindings(const Document& document, const DiagnoseOptions& options = {});

/// Whether the document asks for anything that `slowFindings` checks.
[[nodiscard]] bool hasSlowChecks(const Document& document);

/// The examples and the other classes, which an editor runs behind the typing. In the order of the text.
[[nodiscard]] std::vector<Finding> slowFindings(const Document& document, const DiagnoseOptions& options = {});

/// Both kinds, in the order of the text.
[[nodiscard]] std::vector<Finding> allFindings(const Document& document, const DiagnoseOptions& options = {});

/// The keys of the classes that the document is checked against: those named, or its notation's defaults.
[[nodiscard]] std::vector<std::string> checkedClasses(const Document& document);

} // namespace gls
