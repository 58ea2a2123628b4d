#include "analysis/ll/ll_parse_table.hpp"
#include "analysis/parsing/parsers.hpp"
#include "analysis/parsing/plain_parser.hpp"

namespace gls {
namespace {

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

} // namespace

std::unique_ptr<Parser> llParser(const Document& document, Cancellation cancellation) {
    return std::make_unique<LlParser>(document, cancellation);
}

} // namespace gls
