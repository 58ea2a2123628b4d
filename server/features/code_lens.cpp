#include "analysis/classes/grammar_class.hpp"
#include "server/features/features.hpp"

#include <nlohmann/json.hpp>

namespace gls::editing {
namespace {

/// A dozen classes must fit on one line.
std::string_view shortNameOf(const GrammarClass& grammarClass) {
    constexpr std::size_t longestTitle = 20;
    return grammarClass.title.size() <= longestTitle ? grammarClass.title : grammarClass.key;
}

std::string classesOf(const Document& document, Cancellation cancellation) {
    std::string fits;
    std::string undecided;
    for (const GrammarClass& grammarClass : allClasses()) {
        cancellation.throwIfRequested();
        const std::optional<bool> holds = classify(document, grammarClass, cancellation).holds;
        if (holds.value_or(true)) {
            std::string& list = holds ? fits : undecided;
            list.append(list.empty() ? "" : ", ").append(shortNameOf(grammarClass));
        }
    }
    if (undecided.empty()) {
        return fits.empty() ? "Fits none of the grammar classes" : "Fits: " + fits;
    }
    return (fits.empty() ? "Too large to decide: " : "Fits: " + fits + ". Too large to decide: ") + undecided;
}

Json codeLens(SlowRequest& request, const lsp::NoParams& /*params*/) {
    Json lenses = Json::array();
    if (!request.document().grammar().nonterminals().empty()) {
        Json& lens = lenses.emplace_back();
        lens["range"] = lsp::Range{};
        lens["command"]["title"] = classesOf(request.document(), request.cancellation());
        lens["command"]["command"] = "grammar-ls.showClasses";
        lens["command"]["arguments"] = Json::array({request.uri()});
    }
    return lenses;
}

} // namespace

void addCodeLens(Features& features) {
    features.advertise("codeLensProvider", Json::object());
    features.on("textDocument/codeLens", codeLens);
}

} // namespace gls::editing
