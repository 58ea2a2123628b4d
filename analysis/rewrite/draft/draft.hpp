#pragma once

#include "analysis/rewrite/draft/branch.hpp"
#include "analysis/rewrite/rewrite.hpp"
#include "analysis/sets/sets.hpp"

#include <map>
#include <set>

namespace gls::rewriting {

/// A finished rewrite.
struct Change {
    /// Sorted, and all against the text that the draft began with.
    std::vector<TextEdit> edits;
    /// For each rule written, by key, what `readingOf` must give when the new text is read.
    std::map<std::string, std::string> readings;
};

/// The symbols of the branches, whatever their order and layout.
[[nodiscard]] std::string readingOf(const Branches& branches);

/// The rules as a rewrite wants them. A rewrite says only what each rule's alternatives become. Finishing the draft
/// drops the rules that fell out of use, rewires the actions or refuses, and writes the text in the file's layout.
/// Rules go by their names' keys, since a new one has no id.
class Draft {
  public:
    struct DraftRule {
        SymbolRef name;
        /// None if the rule is to be removed.
        Branches branches;
        /// The nonterminal itself, or for a new rule the one after whose rule it is written.
        SymbolId home{};
        bool isNew = false;
        bool nullable = false;
        /// The other nonterminals whose values it stands for. A new rule is declared as the first of them is.
        std::vector<SymbolId> carries = {};
    };

    explicit Draft(const Document& document) : document_(&document) {}

    [[nodiscard]] const Document& document() const { return *document_; }
    [[nodiscard]] const Grammar& grammar() const { return document_->grammar(); }
    [[nodiscard]] const Sets& sets() const { return document_->sets(); }
    [[nodiscard]] Generator generator() const { return document_->notation().traits().generator; }
    [[nodiscard]] const std::string& key(SymbolId symbol) const { return grammar().symbol(symbol).key; }

    [[nodiscard]] Branches branches(const std::string& key) const;
    [[nodiscard]] SymbolRef name(const std::string& key) const;
    /// The nonterminal of the document that the term mentions.
    [[nodiscard]] std::optional<SymbolId> nonterminal(const Expr& term) const;
    [[nodiscard]] bool nullable(const Expr& term) const;
    [[nodiscard]] bool nullable(std::span<const Expr> terms) const;

    void define(const std::string& key, Branches branches);
    void replace(ProductionId production, Branches branches);
    /// Replaces each production that uses any of the symbols.
    void replaceUses(const std::vector<SymbolId>& symbols, const std::function<Branches(Branch)>& replacement);
    /// A new rule, named after the rule `beside` and its `role`, and written after it. Define it next.
    [[nodiscard]] SymbolRef addRule(const std::string& beside, std::string_view role, bool nullable = false);
    /// Lets the rule have the values, and so the type, of `symbol`.
    void carry(const std::string& key, SymbolId symbol);
    /// Removes the rule, and its actions with it.
    void discard(SymbolId symbol);
    void discard(ProductionId production) { discarded_.insert(production); }
    /// Says that the rewrite itself spells out what precedence used to decide.
    void settlePrecedence() { settlesPrecedence_ = true; }
    /// Counts symbols that were multiplied out, and refuses past the limit.
    void charge(std::size_t symbols);
    [[nodiscard]] Terms charged(Terms terms);
    void edit(TextEdit edit) { edits_.push_back(std::move(edit)); }

    [[nodiscard]] Change finish();

    [[nodiscard]] const std::vector<DraftRule>& rules() const { return rules_; }
    /// Null if the rule has not been touched.
    [[nodiscard]] const DraftRule* find(const std::string& key) const;
    [[nodiscard]] bool hasRewritten(SymbolId symbol) const { return indexes_.contains(key(symbol)); }
    [[nodiscard]] bool isDiscarded(ProductionId production) const { return discarded_.contains(production); }
    [[nodiscard]] bool settlesPrecedence() const { return settlesPrecedence_; }

  private:
    DraftRule& open(const std::string& key);

    const Document* document_;
    std::vector<DraftRule> rules_;
    std::map<std::string, std::size_t> indexes_;
    /// How many names have been tried for each stem.
    std::map<std::string, std::size_t> namesTried_;
    std::set<ProductionId> discarded_;
    std::vector<TextEdit> edits_;
    std::size_t charged_ = 0;
    bool settlesPrecedence_ = false;
};

[[nodiscard]] bool hasLoops(const Document& document);
/// Whether the symbol has rules, all of them in the document itself.
[[nodiscard]] bool isLocalRule(const Grammar& grammar, SymbolId symbol);
[[nodiscard]] Branches branchesOf(const Grammar& grammar, SymbolId nonterminal);
/// Sorts nonterminals by the place of their first rules.
void sortByPlace(const Grammar& grammar, std::vector<SymbolId>& nonterminals);

} // namespace gls::rewriting
