#include "tests/server/support/test_client.hpp"

#include <catch2/catch.hpp>

namespace gls::test {
namespace {

Json errorCodeOf(const Json& response) {
    return valueAt(response, "error.code");
}

} // namespace

TEST_CASE("only initialize may come first, and only once", "[lifecycle]") {
    TestClient client({.initialize = false});
    client.open("early.bnf", "S -> a\n");
    CHECK(errorCodeOf(client.respond("grammar/status")) == -32002);
    CHECK(errorCodeOf(client.respond("initialize", 3)) == -32602);
    CHECK(client.received("textDocument/publishDiagnostics").empty());

    const Json result = client.request("initialize", {{"capabilities", Json::object()}});
    CHECK(valueAt(result, "serverInfo.name") == "grammar-ls");
    CHECK(valueAt(result, "capabilities.textDocumentSync.change") == 2);
    CHECK(errorCodeOf(client.respond("initialize")) == -32600);
}

TEST_CASE("the exit status tells whether shutdown came first", "[lifecycle]") {
    TestClient client;
    const bool orderly = GENERATE(true, false);
    if (orderly) {
        CHECK(client.request("shutdown", nullptr).is_null());
        CHECK(errorCodeOf(client.respond("workspace/symbol")) == -32600);
    }
    client.notify("exit", nullptr);
    CHECK(client.exitStatus() == (orderly ? 0 : 1));
}

TEST_CASE("a client that hangs up ends the service only if it has asked for shutdown", "[lifecycle]") {
    TestClient client;
    const bool orderly = GENERATE(true, false);
    if (orderly) {
        client.request("shutdown", nullptr);
    }
    client.hangUp();
    CHECK(client.exitStatus() == (orderly ? std::optional(0) : std::nullopt));
}

TEST_CASE("each bad message gets its error, and the server goes on", "[lifecycle]") {
    TestClient client;
    client.open("a.bnf", "S -> a\n");
    client.sendBody("{broken");
    CHECK(errorCodeOf(client.transcript().back()) == -32700);
    CHECK(client.transcript().back().at("id").is_null());
    client.sendBody(R"({"jsonrpc":"2.0","id":"x"})");
    CHECK(errorCodeOf(client.transcript().back()) == -32600);
    CHECK(client.transcript().back().at("id") == "x");
    CHECK(errorCodeOf(client.respond("no/such")) == -32601);
    CHECK(errorCodeOf(client.respond("$/unknown")) == -32601);
    CHECK(errorCodeOf(client.respond("grammar/status", {{"textDocument", 1}})) == -32602);
    CHECK(errorCodeOf(client.respond("grammar/status", {{"textDocument", {{"uri", "file:///other"}}}})) == -32602);
    CHECK(errorCodeOf(client.respond("workspace/executeCommand", {{"command", "/bin/sh"}})) == -32602);

    const std::size_t sent = client.transcript().size();
    client.notify("no/such", nullptr);
    client.notify("textDocument/didOpen", 1);
    client.notify("$/cancelRequest", {{"id", 999}});
    client.sendBody(R"({"jsonrpc":"2.0","id":999,"result":1})");
    CHECK(client.transcript().size() == sent);
    CHECK(client.request("grammar/status").at("states") == 2);
}

TEST_CASE("what is said of an unknown document is refused or ignored", "[lifecycle]") {
    TestClient client;
    client.open("a.bnf", "S -> a\n");
    const Json params = {{"textDocument", {{"uri", GENERATE("file:///no-such-folder/b.bnf", "untitled:1", "")}}},
                         {"contentChanges", Json::array({{{"text", "S -> b c\n"}}})},
                         {"position", lsp::Position{}},
                         {"newName", "T"}};
    client.transcript().clear();
    for (const std::string method : {"didChange", "didSave", "didClose"}) {
        client.notify("textDocument/" + method, params);
    }
    CHECK(client.transcript().empty());
    for (const std::string method : {"hover", "formatting", "rename", "diagnostic"}) {
        CAPTURE(method);
        CHECK(errorCodeOf(client.respond("textDocument/" + method, params)) == -32602);
    }
    CHECK(client.request("grammar/status").at("states") == 2);
}

TEST_CASE("a request that is cancelled before its turn gets one answer", "[lifecycle]") {
    TestClient client;
    client.open("a.bnf", "S -> a\n");
    client.hold();
    const int cancelled = client.ask("grammar/status");
    const int kept = client.ask("grammar/status");
    client.notify("$/cancelRequest", {{"id", cancelled}});
    client.transcript().clear();
    client.release();
    CHECK(errorCodeOf(client.await(cancelled)) == -32800);
    CHECK(client.await(kept).contains("result"));
    CHECK(client.transcript().size() == 2);
}

TEST_CASE("a request that waits is answered when its document or the server goes", "[lifecycle]") {
    TestClient client;
    client.hold();
    client.open("a.y", "%%\ns: 'a';\n");
    const int id = client.ask("grammar/status");
    const bool closes = GENERATE(true, false);
    closes ? client.close() : static_cast<void>(client.ask("shutdown"));
    client.release();
    CHECK(errorCodeOf(client.await(id)) == (closes ? -32801 : -32800));
}

TEST_CASE("a client that declares nothing is asked nothing", "[lifecycle]") {
    TestClient client({.capabilities = Json::object()});
    client.open("a.bnf", "E -> E + T | T\nT -> ( E ) | id\n");
    client.configure({{"class", "lalr1"}});
    for (const Json& message : client.transcript()) {
        CHECK_FALSE((message.contains("method") && message.contains("id")));
    }
}

} // namespace gls::test
