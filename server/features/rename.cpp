#include "analysis/navigation/rename.hpp"
#include "server/features/features.hpp"
#include "server/features/related_files.hpp"

#include <nlohmann/json.hpp>

namespace gls::editing {
namespace {

Json prepareRename(Request& request, const lsp::PositionParams& params) {
    const Offset offset = request.offsetOf(params.position);
    if (navigation::cursorAt(request.document().syntax(), offset).span.empty()) {
        return nullptr;
    }
    try {
        const Span span = navigation::Rename(request.document(), offset).span();
        Json result;
        result["range"] = request.rangeOf(span);
        result["placeholder"] = request.document().source().slice(span);
        return result;
    } catch (const navigation::RenameRefused& refusal) {
        throw lsp::ResponseError(lsp::ErrorCode::RequestFailed, refusal.what());
    }
}

Json renameSymbol(Request& request, const Json& params) {
    const std::string newName = params.at("newName").get<std::string>();
    try {
        const navigation::Rename rename(request.document(),
                                        request.offsetOf(params.at("position").get<lsp::Position>()));
        EditsByUri edits;
        for (const DocumentView& file :
             rename.isLocal() ? std::vector<DocumentView>{request} : filesSharing(request, rename.symbol())) {
            if (const std::vector<TextEdit> changes = rename.editsIn(file.document(), newName); !changes.empty()) {
                edits[file.uri()] = file.editsOf(changes);
            }
        }
        return request.workspaceEdit(edits);
    } catch (const navigation::RenameRefused& refusal) {
        throw lsp::ResponseError(lsp::ErrorCode::RequestFailed, refusal.what());
    }
}

} // namespace

void addRename(Features& features) {
    Json options = true;
    if (features.client().supports("textDocument.rename.prepareSupport")) {
        options = {{"prepareProvider", true}};
    }
    features.advertise("renameProvider", options);
    features.on("textDocument/prepareRename", prepareRename);
    features.on("textDocument/rename", renameSymbol);
}

} // namespace gls::editing
