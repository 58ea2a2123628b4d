#include "analysis/ll/ll_parse_table.hpp"
#include "analysis/parsing/move_cache.hpp"
#include "analysis/parsing/parsers.hpp"

namespace gls {
namespace {

/// A parser of the plain productions that the grammar is lowered to. Their helpers get no node in its trees.
class PlainParser : public Parser {
  public:
    explicit PlainParser(const Document& document) : plain_(document) {}

    [[nodiscard]] std::size_t entrances() const override { return plain_.starts().size(); }
    [[nodiscard]] bool stopsAtOnce() const override { return true; }

  protected:
    [[nodiscard]] const PlainGrammar& plain() const { return plain_; }

    [[nodiscard]] std::optional<PlainSymbolId> terminalFor(SymbolId symbol) const {
        return symbol == unknownText ? std::nullopt : plain_.find(symbol);
    }

    [[nodiscard]] std::string productionText(PlainProductionId production) const {
        const std::span<const PlainSymbolId> right = plain_.right(production);
        const std::string symbols =
            ParseRun::stackText(right.size(), [&](std::size_t index) { return plain_.name(right[index]); });
        return plain_.name(plain_.left(production)) + " -> " + (right.empty() ? "ε" : symbols);
    }

  private:
    PlainGrammar plain_;
};

class LlParser final : public PlainParser {
  public:
    LlParser(const Document& document, Cancellation cancellation)
        : PlainParser(document), table_(plain(), cancellation) {}

    void run(ParseRun& run, std::size_t entrance) override {
        ParseTree tree;
        std::vector<Entry> stack{{plainEnd, 0}, {plain().starts()[entrance], 0}};
        while (true) {
            const Entry top = stack.back();
            const std::optional<PlainSymbolId> next = terminalFor(run.lookahead());
            const bool terminal = plain().isTerminal(top.symbol);
            const bool matches = terminal && next == top.symbol;
            const std::optional<PlainProductionId> production =
                !terminal && next ? table_.predict(top.symbol, *next) : std::nullopt;
            run.accepted = matches && stack.size() == 1;
            if (run.step(stack.size())) {
                run.record(ParseRun::stackText(stack.size(),
                                               [&](std::size_t index) { return plain().name(stack[index].symbol); }),
                           run.accepted ? "accept"
                           : matches    ? "match " + plain().name(top.symbol)
                           : production ? "expand " + productionText(*production)
                                        : "error");
            }
            if (run.accepted) {
                run.trees.push_back(std::move(tree));
                return;
            }
            stack.pop_back();
            checkTreeSize(tree.nodes.size());
            if (matches) {
                tree.nodes.push_back({run.token().symbol, top.depth, run.token().span});
                run.advance();
            } else if (production) {
                expand(top, *production, stack, tree);
            } else {
                run.expected = expectedFor(top.symbol);
                return;
            }
        }
    }

    void measure(ParseStats& stats) override {
        stats.states = plain().symbolCount() - plain().terminalCount();
        stats.tableEntries = table_.entryCount();
    }

  private:
    struct Entry {
        PlainSymbolId symbol{};
        std::uint32_t depth = 0;
    };

    void expand(Entry top, PlainProductionId production, std::vector<Entry>& stack, ParseTree& tree) const {
        const PlainSymbol& left = plain().symbol(top.symbol);
        if (!left.isHelper()) {
            tree.nodes.push_back({left.origin, top.depth++, {}, plain().production(production).origin});
        }
        const std::span<const PlainSymbolId> right = plain().right(production);
        for (std::size_t position = right.size(); position-- > 0;) {
            stack.push_back({right[position], top.depth});
        }
    }

    [[nodiscard]] SymbolSet expectedFor(PlainSymbolId symbol) const {
        SymbolSet expected;
        if (plain().isTerminal(symbol)) {
            expected.insert(plain().symbol(symbol).origin);
            return expected;
        }
        for (const LlParseTable::Entry& entry : table_.row(symbol)) {
            expected.insert(plain().symbol(entry.terminal).origin);
        }
        return expected;
    }

    LlParseTable table_;
};

class LrParser final : public PlainParser {
  public:
    LrParser(const Document& document, LrMethod method, Cancellation cancellation)
        : PlainParser(document), table_(plain(), method, cancellation),
          actions_(table_.stateCapacity(), document.grammar().symbols().capacity()),
          gotos_(table_.stateCapacity(), plain().symbolCount()) {}

    void run(ParseRun& run, std::size_t entrance) override {
        std::vector<Entry> stack{{table_.initial(entrance), plainEnd, 0}};
        while (true) {
            const LrStateId top = stack.back().state;
            const SymbolId next = run.lookahead();
            const ParserMove move = actions_.at(indexOf(top), indexOf(next), [&] { return decide(top, next); });
            if (run.step(stack.size())) {
                run.record(stackText(stack), actionText(move));
            }
            if (move.kind == Kind::Shift) {
                stack.push_back({idAt<LrStateId>(move.target), *plain().find(next), run.builder.mark()});
                run.shift();
            } else if (move.kind == Kind::Reduce) {
                reduce(idAt<PlainProductionId>(move.target), stack, run.builder);
            } else {
                run.accepted = move.kind == Kind::Accept;
                for (const PlainSymbolId terminal : table_.expected(top)) {
                    run.expected.insert(plain().symbol(terminal).origin);
                }
                return;
            }
        }
    }

    void measure(ParseStats& stats) override {
        stats.states = table_.stateCount();
        stats.tableEntries = table_.entryCount();
    }

  private:
    using Kind = ParserMove::Kind;

    struct Entry {
        LrStateId state{};
        PlainSymbolId symbol{};
        TreeBuilder::Mark mark = 0;
    };

    [[nodiscard]] ParserMove decide(LrStateId state, SymbolId symbol) const {
        const std::optional<PlainSymbolId> terminal = terminalFor(symbol);
        const LrAction action = terminal ? table_.action(state, *terminal) : LrAction{};
        if (action.kind == LrAction::Kind::Shift) {
            return {Kind::Shift, indexOf(action.target)};
        }
        if (action.kind == LrAction::Kind::Reduce) {
            return {Kind::Reduce, indexOf(action.production)};
        }
        return {action.kind == LrAction::Kind::Accept ? Kind::Accept : Kind::Error};
    }

    void reduce(PlainProductionId production, std::vector<Entry>& stack, TreeBuilder& builder) {
        const PlainSymbolId left = plain().left(production);
        const std::size_t rest = stack.size() - plain().right(production).size();
        const TreeBuilder::Mark mark = rest < stack.size() ? stack[rest].mark : builder.mark();
        stack.resize(rest);
        if (!plain().symbol(left).isHelper()) {
            builder.addPhrase(plain().symbol(left).origin, plain().production(production).origin, mark);
        }
        const LrStateId under = stack.back().state;
        const ParserMove next = gotos_.at(indexOf(under), indexOf(left),
                                          [&] { return ParserMove{Kind::Shift, indexOf(table_.goTo(under, left))}; });
        stack.push_back({idAt<LrStateId>(next.target), left, mark});
    }

    [[nodiscard]] std::string stackText(const std::vector<Entry>& stack) const {
        return ParseRun::stackText(stack.size(), [&](std::size_t index) {
            return (index == 0 ? "" : plain().name(stack[index].symbol) + " ") +
                   std::to_string(table_.number(stack[index].state));
        });
    }

    [[nodiscard]] std::string actionText(ParserMove move) const {
        if (move.kind == Kind::Shift) {
            return "shift " + std::to_string(table_.number(idAt<LrStateId>(move.target)));
        }
        if (move.kind == Kind::Reduce) {
            return "reduce " + productionText(idAt<PlainProductionId>(move.target));
        }
        return move.kind == Kind::Accept ? "accept" : "error";
    }

    LrParseTable table_;
    MoveCache actions_;
    MoveCache gotos_;
};

} // namespace

std::unique_ptr<Parser> llParser(const Document& document, Cancellation cancellation) {
    return std::make_unique<LlParser>(document, cancellation);
}

std::unique_ptr<Parser> lrParser(const Document& document, LrMethod method, Cancellation cancellation) {
    return std::make_unique<LrParser>(document, method, cancellation);
}

} // namespace gls
