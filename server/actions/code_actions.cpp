// The menu of fixes, and the source actions that repair a whole grammar.
//
// What is slow waits until it is chosen: in `codeAction/resolve` where the editor has that. Otherwise a fix is checked
// in full for the menu, and a repair is a command that sends its edit when it is done.

#include "analysis/findings/wording.hpp"
#include "analysis/prefix/inspection.hpp"
#include "analysis/rewrite/limits.hpp"
#include "analysis/rewrite/menu.hpp"
#include "analysis/rewrite/repair.hpp"
#include "server/core/features.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace gls {
namespace {

using namespace rewriting;

constexpr const char* repairCommand = "grammar-ls.repair";
constexpr const char* repairKind = "source.repair";

bool resolvesEdits(const Client& client) {
    return client.lists("textDocument.codeAction.resolveSupport.properties", "edit");
}

/// Whether the editor asked for this kind, one above it, or no kind in particular.
bool isWanted(const Json& params, std::string_view kind) {
    const Json& only = valueAt(params, "context.only");
    return !only.is_array() || only.empty() || std::any_of(only.begin(), only.end(), [&](const Json& wanted) {
        const std::string name = wanted.get<std::string>();
        return name.empty() || kind == name || kind.starts_with(name + ".");
    });
}

/// Nothing if the editor did not ask for it. A fix that is both kinds is whichever was asked for.
std::optional<std::string_view> kindOf(const Fix& fix, const Json& params) {
    const Rewrite::Kind kind = fix.rewrite->kind;
    const std::string_view refactoring = kind == Rewrite::Kind::Extract  ? "refactor.extract"
                                         : kind == Rewrite::Kind::Inline ? "refactor.inline"
                                                                         : "refactor.rewrite";
    const bool isQuickFix = fix.cures || fix.rewrite->key == "left-recursion";
    if (isQuickFix && isWanted(params, "quickfix")) {
        return "quickfix";
    }
    return fix.rewrite->keepsLanguage() && isWanted(params, refactoring) ? std::optional(refactoring) : std::nullopt;
}

Json ourDiagnostics(const Json& params) {
    Json ours = Json::array();
    for (const Json& diagnostic : valueAt(params, "context.diagnostics")) {
        const Json& source = valueAt(diagnostic, "source");
        if (valueAt(diagnostic, "code").is_string() && (!source.is_string() || source == "grammar-ls")) {
            ours.push_back(diagnostic);
        }
    }
    return ours;
}

MenuRequest menuRequestOf(const SlowRequest& request, const Json& range, const Json& diagnostics) {
    MenuRequest menu{.selection = request.spanOf(range.get<lsp::Range>()), .cancellation = request.cancellation()};
    for (const Json& diagnostic : diagnostics) {
        menu.shown.push_back({diagnostic.at("code").get<std::string>(),
                              static_cast<Severity>(diagnostic.value("severity", static_cast<int>(Severity::Warning))),
                              request.spanOf(diagnostic.at("range").get<lsp::Range>()),
                              {}});
    }
    return menu;
}

Json editOf(const SlowRequest& request, const std::vector<TextEdit>& edits) {
    return request.workspaceEdit({{request.uri(), request.editsOf(edits)}});
}

/// What lets a later request find the same text.
Json addressOf(const SlowRequest& request) {
    return {{"uri", request.uri()}, {"version", request.version().value_or(0)}};
}

void requireSameVersion(const SlowRequest& request, const Json& address) {
    if (address.at("version") != request.version().value_or(0)) {
        throw lsp::ResponseError(lsp::ErrorCode::ContentModified,
                                 "The grammar has changed since this action was offered.");
    }
}

/// The classes that the grammar is not, or may not be, in. Those that the file is checked against come first.
std::vector<const GrammarClass*> repairTargets(const Document& document, Cancellation cancellation) {
    std::vector<const GrammarClass*> targets;
    const std::vector<std::string> checked = checkedClasses(document);
    const bool decides = document.grammar().productionCapacity() <= limits::menuConflictProductions;
    for (const std::string& key : repairableClasses()) {
        const GrammarClass* target = findClass(key);
        const bool isChecked = std::find(checked.begin(), checked.end(), key) != checked.end();
        const bool mayFail = key == "ll1" ? isChecked || decides : document.inspection().count() > 0;
        if (mayFail && !document.sets().starts().empty() &&
            (!decides || classify(document, *target, cancellation).holds == false)) {
            targets.insert(isChecked ? targets.begin() : targets.end(), target);
        }
    }
    return targets;
}

Json repairActions(const SlowRequest& request, const Json& params) {
    Json actions = Json::array();
    const Json& only = valueAt(params, "context.only");
    const Document& document = request.document();
    const bool warns = document.settings().classes || document.notation().traits().inspection != Severity::Hint;
    const std::vector<std::string> checked = warns ? checkedClasses(document) : std::vector<std::string>{};
    for (const GrammarClass* target : repairTargets(request.document(), request.cancellation())) {
        // An editor with one menu for all kinds gets only the classes that it warns about.
        if ((!only.is_array() || only.empty()) &&
            std::find(checked.begin(), checked.end(), target->key) == checked.end()) {
            continue;
        }
        Json address = addressOf(request);
        address["class"] = target->key;
        const std::string title = "Repair the grammar toward " + std::string(target->title);
        Json& action = actions.emplace_back(Json{{"title", title}, {"kind", repairKind}});
        if (resolvesEdits(request.client())) {
            action["data"] = std::move(address);
        } else {
            action["command"] = {{"title", title}, {"command", repairCommand}, {"arguments", {std::move(address)}}};
        }
    }
    return actions;
}

Json codeActions(SlowRequest& request, const Json& params) {
    const Json repairs = isWanted(params, repairKind) ? repairActions(request, params) : Json::array();
    Json diagnostics = ourDiagnostics(params);
    MenuRequest menu = menuRequestOf(request, params.at("range"), diagnostics);
    menu.mayDefer = resolvesEdits(request.client());
    const bool wantsFixes = isWanted(params, "quickfix") || isWanted(params, "refactor.rewrite") ||
                            isWanted(params, "refactor.inline") || isWanted(params, "refactor.extract");
    Json actions = Json::array();
    for (const Fix& fix : wantsFixes ? fixesAt(request.editable(), menu) : std::vector<Fix>{}) {
        const std::optional<std::string_view> kind = kindOf(fix, params);
        if (!kind || (!fix.refusal.empty() && !request.client().supports("textDocument.codeAction.disabledSupport"))) {
            continue;
        }
        Json& action = actions.emplace_back(Json{{"title", fix.title}, {"kind", *kind}});
        if (fix.cures && !diagnostics.empty()) {
            action["diagnostics"] = diagnostics;
        }
        if (fix.preferred && request.client().supports("textDocument.codeAction.isPreferredSupport")) {
            action["isPreferred"] = true;
        }
        if (!fix.refusal.empty()) {
            action["disabled"] = {{"reason", "Not possible, because " + fix.refusal + "."}};
        } else if (fix.provisional) {
            Json& data = action["data"] = addressOf(request);
            data.update({{"fix", fix.name}, {"range", params.at("range")}, {"diagnostics", diagnostics}});
        } else {
            action["edit"] = editOf(request, fix.edits);
        }
    }
    actions.insert(actions.end(), repairs.begin(), repairs.end());
    return actions;
}

std::string sentencesOf(const std::vector<std::string>& lines, bool numbered) {
    constexpr std::size_t most = 20;
    std::string text;
    for (std::size_t i = 0; i < std::min(lines.size(), most); ++i) {
        text.append("\n").append(numbered ? std::to_string(i + 1) + ". " : "").append(lines[i]);
    }
    return lines.size() > most ? text + "\n… and " + std::to_string(lines.size() - most) + " more" : text;
}

/// Searches, tells the author what came of it, and gives the edit.
Json runRepair(SlowRequest& request, const Json& address) {
    requireSameVersion(request, address);
    const std::string key = address.at("class").get<std::string>();
    const auto& keys = repairableClasses();
    if (std::find(keys.begin(), keys.end(), key) == keys.end()) {
        throw lsp::ResponseError(lsp::ErrorCode::InvalidParams, "There is no repair toward " + inQuotes(key) + ".");
    }
    const GrammarClass* target = findClass(key);
    const auto progress = [&](int percent, const std::string& state) {
        request.progress("Repairing toward " + std::string(target->title), state, percent);
    };
    const Revision revision = repair(request.editable(), {target, {}, progress, request.cancellation()});
    const std::string headline =
        revision.steps.empty()
            ? revision.left.empty() ? "There is nothing to repair." : "No rewrite was found that helps."
            : (revision.left.empty() ? "Repaired in " : "Partly repaired in ") +
                  counted(revision.steps.size(), "step") + ":";
    request.showMessage(revision.left.empty() ? Severity::Information : Severity::Warning,
                        headline + sentencesOf(revision.steps, true) + sentencesOf(revision.left, false));
    return revision.edits.empty() ? Json() : editOf(request, revision.edits);
}

Json resolveAction(SlowRequest& request, const Json& unresolved) {
    Json action = unresolved;
    const Json& data = unresolved.at("data");
    if (data.contains("class")) {
        const Json edit = runRepair(request, data);
        action["edit"] = edit.is_null() ? request.workspaceEdit({}) : edit;
        return action;
    }
    requireSameVersion(request, data);
    MenuRequest menu = menuRequestOf(request, data.at("range"), data.at("diagnostics"));
    menu.name = data.at("fix").get<std::string>();
    const std::vector<Fix> fixes = fixesAt(request.editable(), menu);
    if (fixes.empty() || !fixes[0].refusal.empty()) {
        throw lsp::ResponseError(lsp::ErrorCode::RequestFailed,
                                 *menu.name + ": not done, because " +
                                     (fixes.empty() ? "it no longer applies" : fixes[0].refusal) + ".");
    }
    action["edit"] = editOf(request, fixes[0].edits);
    return action;
}

Json executeRepair(SlowRequest& request, const Json& address) {
    if (Json edit = runRepair(request, address); !edit.is_null()) {
        request.applyEdit("Repair the grammar", std::move(edit));
    }
    return nullptr;
}

} // namespace

void addCodeActions(Features& features) {
    features.advertise(
        "codeActionProvider",
        {{"codeActionKinds", {"quickfix", "refactor.rewrite", "refactor.inline", "refactor.extract", repairKind}},
         {"resolveProvider", true}});
    features.on("textDocument/codeAction", codeActions);
    features.on("codeAction/resolve", resolveAction);
    features.onCommand(repairCommand, executeRepair);
}

} // namespace gls
