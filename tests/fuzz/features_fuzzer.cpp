// The input is a file name, a line end and a grammar. The server opens it and is asked one thing about one place.
// It may refuse, but never with an internal error.

#include "tests/fuzz/input.hpp"
#include "tests/server/support/test_client.hpp"

#include <array>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace gls;
    constexpr int internalError = -32603;
    constexpr std::array methods{
        "hover",         "definition",         "references",   "documentHighlight", "rename",
        "completion",    "codeAction",         "codeAction",   "codeAction",        "codeLens",
        "formatting",    "inlayHint",          "foldingRange", "documentSymbol",    "selectionRange",
        "prepareRename", "semanticTokens/full"};
    std::string text = fuzz::asText(data, size);
    const std::string name = fuzz::takeFileName(text);
    const std::size_t dot = name.rfind('.');
    const std::size_t choice = std::hash<std::string>{}(name);

    test::TestClient client;
    const Json document{{"uri", "untitled:fuzzed" + (dot == std::string::npos ? "" : name.substr(dot))}};
    Json opened = document;
    opened.update({{"languageId", ""}, {"version", 1}, {"text", text}});
    client.notify("textDocument/didOpen", {{"textDocument", opened}});

    const auto lines = static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n')) + 1;
    const Json position{{"line", (choice >> 8U) % lines}, {"character", (choice >> 20U) % 32}};
    const Json response = client.respond(std::string("textDocument/") + methods.at(choice % methods.size()),
                                         {{"textDocument", document},
                                          {"position", position},
                                          {"positions", Json::array({position})},
                                          {"range", {{"start", position}, {"end", position}}},
                                          {"newName", "renamed"},
                                          {"options", {{"tabSize", 4}, {"insertSpaces", true}}},
                                          {"context", {{"includeDeclaration", true}, {"diagnostics", Json::array()}}}});
    fuzz::require(!response.contains("error") || response["error"]["code"] != internalError, response.dump());
    return 0;
}
