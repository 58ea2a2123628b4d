#include "analysis/classes/grammar_class.hpp"

#include "analysis/findings/wording.hpp"
#include "analysis/ll/ll_class.hpp"
#include "analysis/lr/lr_classes.hpp"
#include "analysis/precedence/precedence_classes.hpp"
#include "analysis/prefix/prefix_classes.hpp"
#include "analysis/sets/sets.hpp"
#include "analysis/support/lists.hpp"

namespace gls {

const std::vector<GrammarClass>& allClasses() {
    static const std::vector<GrammarClass> classes = [] {
        std::vector<GrammarClass> all = prefixClasses();
        appendAll(all, precedenceClasses());
        all.push_back(ll1Class());
        appendAll(all, lrClasses());
        return all;
    }();
    return classes;
}

const GrammarClass* findClass(std::string_view key) {
    const auto found = std::find_if(allClasses().begin(), allClasses().end(),
                                    [&](const GrammarClass& grammarClass) { return grammarClass.key == key; });
    return found == allClasses().end() ? nullptr : &*found;
}

Verdict classify(const Document& document, const GrammarClass& grammarClass, Cancellation cancellation) {
    const Sets& sets = document.sets();
    if (sets.starts().empty()) {
        Verdict verdict = document.grammar().overLimit()
                              ? Verdict{.reason = tooManySymbols()}
                              : Verdict{.holds = false, .reason = "there are no productions"};
        if (grammarClass.key == "prefix" || grammarClass.key == "lookback") {
            verdict.violations.emplace();
        }
        return verdict;
    }
    Verdict verdict = grammarClass.classify(document, cancellation);
    std::vector<SymbolId> cyclic = sets.flawed();
    std::erase_if(cyclic, [&](SymbolId symbol) { return !sets.cyclic(symbol); });
    if (!cyclic.empty()) {
        document.grammar().sortByName(cyclic);
        verdict.holds = false;
        verdict.reason = document.grammar().name(cyclic.front()) + " derives itself";
    }
    return verdict;
}

} // namespace gls
