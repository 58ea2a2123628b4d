#include "tests/server/features/helpers.hpp"

#include <catch2/catch.hpp>

namespace gls::test {
namespace {

TEST_CASE("every feature answers on half-typed text", "[features]") {
    const auto [name, text] = GENERATE(table<std::string, std::string>({
        {"g.bnf", "<s> ::= <a b> \"x\" | ε # c\n<a b> ::= y\n"},
        {"g.ebnf", "[1] s ::= (t | [a-z])* /* c */\nt ::= 'é'\n"},
        {"g.abnf", "s = 1*(t / %x41) ; c\r\nt =/ [s]\r\n"},
        {"g.y", "%left A\n%%\ns[r]: A[x] { $r = $1; } | s %prec A;\n"},
        {"g.y", "%left A.\ns(R) ::= s(X) A|B. { R = X; }\n"},
        {"g.g4", "grammar g;\ns: x=A* {$x} # L;\nA: ~'a';\n"},
    }));
    ClientOptions options;
    options.settings = {{"inlayHints", {{"sets", true}, {"valueNumbers", true}}}};
    TestClient client(options);
    client.open(name, "");
    const lsp::Position end{9, 0};
    const Json params = {{"position", end}, {"positions", {end}}, {"range", lsp::Range{{}, end}}, {"newName", "n"}};
    for (std::size_t length = 0; length <= text.size(); ++length) {
        if ((static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U) {
            continue;
        }
        client.replaceText(text.substr(0, length));
        for (const std::string method : {"hover", "definition", "references", "documentHighlight", "rename",
                                         "documentSymbol", "prepareCallHierarchy", "foldingRange", "selectionRange",
                                         "completion", "semanticTokens/full", "inlayHint", "formatting"}) {
            INFO(method << " on " << client.text());
            const Json code = valueAt(client.respond("textDocument/" + method, params), "error.code");
            REQUIRE((code.is_null() || (method == "rename" && code == -32803)));
        }
    }
}

} // namespace
} // namespace gls::test
