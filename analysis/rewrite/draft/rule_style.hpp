#pragma once

#include "analysis/notations/printer.hpp"
#include "analysis/rewrite/draft/draft.hpp"

namespace gls::rewriting {

/// The text around and between a rule's alternatives, and that of the alternatives, after the model of another rule.
class RuleStyle {
  public:
    /// `model` is a rule of the document; `name` is that of the rule to write.
    RuleStyle(const Document& document, const PlacedItem& model, SymbolRef name);

    /// Keeps the source's bytes where the branch differs from it only in names and code.
    [[nodiscard]] std::string textOf(const Branch& branch) const;
    /// The edit that puts the text of a rule after `model`, as far from it as the file's rules are apart.
    [[nodiscard]] TextEdit insertion(const std::string& rule) const;

    std::string head;
    std::string separator;
    std::string tail;

  private:
    [[nodiscard]] std::string printed(const Branch& branch) const;
    /// Keeps the bytes of the terms that stay, and the line breaks and alignment before them.
    [[nodiscard]] std::string reflowed(const Branch& branch, const Terms& original) const;
    [[nodiscard]] std::string writtenEmpty() const;

    const Document* document_;
    const PlacedItem* model_;
    SymbolRef name_;
    Layout layout_;
};

/// An alternative's text, which is its whole rule where the notation has no bar.
[[nodiscard]] Span spanOfAlternative(const Document& document, ProductionId production);

} // namespace gls::rewriting
