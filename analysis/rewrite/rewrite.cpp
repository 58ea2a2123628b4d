#include "analysis/rewrite/rewrite.hpp"

#include <algorithm>

#include "analysis/rewrite/limits.hpp"
#include "analysis/support/lists.hpp"
#include "analysis/text/strings.hpp"

namespace gls::rewriting {

void proposeWrap(const Site& site, Proposals& proposals);
void proposeLeftRecursionRemoval(const Site& site, Proposals& proposals);
void proposeDirectLeftRecursion(const Site& site, Proposals& proposals);
void proposeLadder(const Site& site, Proposals& proposals);
void proposeLeftFactoring(const Site& site, Proposals& proposals);
void proposeMerge(const Site& site, Proposals& proposals);
void proposeInlining(const Site& site, Proposals& proposals);
void proposeExtraction(const Site& site, Proposals& proposals);
void proposeCopy(const Site& site, Proposals& proposals);
void proposeLoop(const Site& site, Proposals& proposals);
void proposeRecursion(const Site& site, Proposals& proposals);
void proposeEmptyRemoval(const Site& site, Proposals& proposals);
void proposeUnitRemoval(const Site& site, Proposals& proposals);
void proposeUselessRemoval(const Site& site, Proposals& proposals);
void proposeSpelling(const Site& site, Proposals& proposals);
void proposeTokenDeclaration(const Site& site, Proposals& proposals);
void proposeDefinition(const Site& site, Proposals& proposals);
void proposeExpect(const Site& site, Proposals& proposals);
void proposeOtherClass(const Site& site, Proposals& proposals);
void proposeAllowing(const Site& site, Proposals& proposals);

const std::vector<Rewrite>& allRewrites() {
    using enum Rewrite::Kind;
    static const std::vector<Rewrite> rewrites{
        {"spelling", Correct, proposeSpelling},
        {"declare", Correct, proposeTokenDeclaration},
        {"define", Correct, proposeDefinition},
        {"useless-rules", Restructure, proposeUselessRemoval, true},
        {"wrap", Restructure, proposeWrap, true},
        {"direct-recursion", Restructure, proposeDirectLeftRecursion, true},
        {"left-recursion", Restructure, proposeLeftRecursionRemoval, true},
        {"ladder", Restructure, proposeLadder, true},
        {"left-factor", Restructure, proposeLeftFactoring, true},
        {"merge", Restructure, proposeMerge, true},
        {"inline", Inline, proposeInlining},
        {"extract", Extract, proposeExtraction},
        {"copy", Extract, proposeCopy},
        {"loop", Restructure, proposeLoop, true},
        {"unloop", Restructure, proposeRecursion, true},
        {"empty-productions", Restructure, proposeEmptyRemoval, true},
        {"unit-productions", Restructure, proposeUnitRemoval, true},
        {"expect", Silence, proposeExpect},
        {"class", Silence, proposeOtherClass},
        {"allow", Silence, proposeAllowing},
    };
    return rewrites;
}

const Rewrite* findRewrite(std::string_view key) {
    const auto& rewrites = allRewrites();
    const auto found = std::find_if(rewrites.begin(), rewrites.end(), [&](const Rewrite& r) { return r.key == key; });
    return found == rewrites.end() ? nullptr : &*found;
}

const GrammarClass* classOf(const Finding& finding) {
    return findClass(std::string_view(finding.code).substr(0, finding.code.find('/')));
}

bool isLargeForMenu(const Grammar& grammar) {
    return sizeOf(grammar).productions > limits::menuConflictProductions;
}

GrammarSize sizeOf(const Grammar& grammar) {
    GrammarSize size;
    for (std::size_t i = 0; i < grammar.productionCapacity(); ++i) {
        if (const Production& production = grammar.production(idAt<ProductionId>(i)); production.live) {
            ++size.productions;
            size.symbols += 1 + production.right.symbols().size();
        }
    }
    return size;
}

Site::Site(const Document& within, Span selected) : document(within), grammar(within.grammar()), selection(selected) {
    const std::string_view text = document.source().view();
    const auto blank = [&](Offset at) { return isOneOf(text[at], asciiSpace); };
    while (!selection.empty() && blank(selection.begin)) {
        ++selection.begin;
    }
    while (!selection.empty() && blank(selection.end - 1)) {
        --selection.end;
    }
    const Offset cursor = selection.begin;
    const PlacedItem* item = document.syntax().itemAt(cursor);
    if (item == nullptr) {
        return;
    }
    // A cursor at the end of a rule's last line is already in the next item.
    if (cursor == item->offset && cursor > 0 && !blank(cursor - 1) && cursor < text.size() && blank(cursor)) {
        item = document.syntax().itemAt(cursor - 1);
    }
    const auto& productions = grammar.productionsIn({0, item->id});
    const Offset line = document.source().lineOf(cursor);
    if (!productions.empty() && line >= document.source().lineOf(item->absolute((*item)->rule->span).begin)) {
        rule = grammar.production(productions[0]).left;
        for (const ProductionId candidate : productions) {
            if (item->absolute(grammar.alternative(candidate).body.span).touches(cursor)) {
                production = candidate;
            }
        }
    }
    forEachSymbol(*item->item, [&](const SymbolRef& ref, Mention kind) {
        const Span span = item->absolute(ref.span);
        if (span.contains(cursor) || (mention == nullptr && span.touches(cursor))) {
            mention = &ref;
            mentionSpan = span;
            symbol = grammar.resolve(ref);
            onUse = kind == Mention::Use && production.has_value();
        }
    });
}

bool Site::onUndefinedName() const {
    return symbol && (hasFinding("undefined-symbol")
                          ? grammar.symbol(*symbol).rules.empty() && !grammar.symbol(*symbol).declared.token
                          : listHas(grammar.undefined(), *symbol));
}

bool Site::hasFinding(std::string_view code) const {
    return std::any_of(findings.begin(), findings.end(), [&](const Finding& finding) { return finding.code == code; });
}

} // namespace gls::rewriting
