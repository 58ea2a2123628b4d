#include "server/features/features.hpp"
#include "server/features/json_text.hpp"
#include "server/platform/uri.hpp"

#include <nlohmann/json.hpp>

namespace gls::editing {
namespace {

/// The dependency whose file is named after the grammar.
const Dependency* dependencyNamed(const Document& document, const std::string& name) {
    for (const Dependency& dependency : document.dependencies()) {
        const std::string file = platform::fileNameOfUri(dependency.uri);
        if (file.substr(0, file.rfind('.')) == name.substr(name.rfind('/') + 1)) {
            return &dependency;
        }
    }
    return nullptr;
}

Json documentLinks(Request& request, const lsp::NoParams& /*params*/) {
    const Document& document = request.document();
    JsonText out;
    out.open('[');
    for (const ItemId id : document.grammar().declaringItems()) {
        const PlacedItem& item = document.syntax().item(id);
        for (const Declaration& declaration : item->declarations) {
            const bool imports =
                declaration.kind == Declaration::Kind::Import || declaration.kind == Declaration::Kind::Vocabulary;
            if (const Dependency* file = imports ? dependencyNamed(document, declaration.value) : nullptr) {
                out.open('{').key("range").value(request.rangeOf(item.absolute(declaration.valueSpan)));
                out.key("target").value(file->uri).close('}');
            }
        }
    }
    return out.close(']').result();
}

} // namespace

void addDocumentLinks(Features& features) {
    features.advertise("documentLinkProvider", Json::object());
    features.on("textDocument/documentLink", documentLinks);
}

} // namespace gls::editing
