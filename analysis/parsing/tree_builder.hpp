#pragma once

#include "analysis/parsing/parse_tree.hpp"

namespace gls {

/// Throws LimitReached if a tree of `nodes` cannot take one more.
void checkTreeSize(std::size_t nodes);

/// Gives each phrase the span of its tokens.
void assignSpans(ParseTree& tree);

/// Builds a tree from the bottom. A parser keeps, with each entry of its stack, the mark at which its phrase began.
class TreeBuilder {
  public:
    using Mark = std::uint32_t;

    [[nodiscard]] Mark mark() const { return static_cast<Mark>(nodes_.size()); }
    void addToken(SymbolId symbol, Span span) { add({symbol, mark(), span}); }
    /// Its children are all that has no parent since `begin`.
    void addPhrase(SymbolId symbol, ProductionId production, Mark begin) { add({symbol, begin, {}, production}); }

    /// The last phrase is the root. Phrases have no spans yet.
    [[nodiscard]] ParseTree finish() const;

  private:
    void add(const ParseTree::Node& node) {
        checkTreeSize(nodes_.size());
        nodes_.push_back(node);
    }

    /// Children before their parents, with the mark in place of the depth.
    std::vector<ParseTree::Node> nodes_;
};

} // namespace gls
