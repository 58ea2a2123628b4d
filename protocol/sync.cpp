#include "protocol/sync.hpp"

#include <nlohmann/json.hpp>

namespace gls::lsp {
namespace {

std::string takeText(Json& holder) {
    return std::move(holder.at("text").get_ref<std::string&>());
}

std::optional<int> versionIn(const Json& document) {
    const Json& version = valueAt(document, "version");
    return version.is_number_integer() ? std::optional(version.get<int>()) : std::nullopt;
}

} // namespace

DidOpen takeDidOpen(Json& params) {
    Json& document = params.at("textDocument");
    const Json& language = valueAt(document, "languageId");
    DidOpen open;
    open.uri = document.at("uri");
    open.languageId = language.is_string() ? language.get<std::string>() : "";
    open.version = versionIn(document).value_or(0);
    open.text = takeText(document);
    return open;
}

DidChange takeDidChange(Json& params) {
    DidChange change;
    change.uri = params.at("textDocument").at("uri");
    change.version = versionIn(params.at("textDocument"));
    for (Json& item : params.at("contentChanges")) {
        const Json& range = valueAt(item, "range");
        change.changes.push_back({range.is_null() ? std::nullopt : std::optional(range.get<Range>()), takeText(item)});
    }
    return change;
}

} // namespace gls::lsp
