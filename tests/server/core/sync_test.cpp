#include "tests/server/support/test_client.hpp"

#include <catch2/catch.hpp>

namespace gls::test {
namespace {

void sendChange(TestClient& client, const Json& changes) {
    client.notify("textDocument/didChange",
                  {{"textDocument", {{"uri", client.uri()}, {"version", 2}}}, {"contentChanges", changes}});
}

Json changeAt(lsp::Range range, const std::string& text) {
    return {{"range", range}, {"text", text}};
}

lsp::Range firstRange(const TestClient& client) {
    return client.diagnostics().at(0).at("range").get<lsp::Range>();
}

} // namespace

TEST_CASE("columns count in the negotiated encoding", "[sync]") {
    const auto [encoding, column] =
        GENERATE(table<std::string, std::uint32_t>({{"utf-8", 15}, {"utf-16", 13}, {"utf-32", 12}}));
    TestClient client({.capabilities = {{"general", {{"positionEncodings", {"ebcdic", encoding}}}}}});
    CHECK(client.serverCapabilities().at("positionEncoding") == encoding);
    client.open("a.bnf", "<s> ::= \"𝔸\" <x>\n");
    CHECK(firstRange(client).start.character == column);
    client.change(firstRange(client), "\"b\"");
    CHECK(client.diagnostics().empty());
}

TEST_CASE("positions that are nowhere are clamped", "[sync]") {
    TestClient client;
    client.open("a.bnf", "<s> ::= \"𝔸\" \n");
    SECTION("past the end of the line") {
        sendChange(client, Json::array({changeAt({{0, 900}, {0, UINT32_MAX}}, "<x>")}));
        CHECK(firstRange(client) == lsp::Range{{0, 13}, {0, 16}});
    }
    SECTION("past the end of the text") {
        sendChange(client, Json::array({changeAt({{50, 3}, {70, 0}}, "<s> ::= <x>")}));
        CHECK(firstRange(client) == lsp::Range{{1, 8}, {1, 11}});
    }
    SECTION("inside a surrogate pair") {
        sendChange(client, Json::array({changeAt({{0, 10}, {0, 10}}, "a\" <x> \"")}));
        CHECK(firstRange(client) == lsp::Range{{0, 12}, {0, 15}});
    }
    SECTION("backwards") {
        sendChange(client, Json::array({changeAt({{0, 12}, {0, 8}}, "<x>")}));
        CHECK(firstRange(client) == lsp::Range{{0, 8}, {0, 11}});
    }
}

TEST_CASE("a malformed change changes nothing", "[sync]") {
    TestClient client;
    client.open("a.bnf", "<s> ::= \"a\"\n");
    sendChange(client, Json::array({changeAt({{0, 11}, {0, 11}}, " <x>"), {{"range", 1}, {"text", ""}}}));
    CHECK(client.request("grammar/status").at("version") == 1);
    CHECK(client.diagnostics().empty());
}

TEST_CASE("text that is not UTF-8 is taken", "[sync]") {
    TestClient client;
    client.open("a.bnf", "");
    client.sendBody(R"({"jsonrpc":"2.0","method":"textDocument/didChange","params":{"textDocument":{"uri":")" +
                    client.uri() + R"(","version":2},"contentChanges":[{"text":"<s> ::= '\ud800)" + "\xE9" +
                    R"(' <x>"}]}})");
    CHECK(firstRange(client) == lsp::Range{{0, 13}, {0, 16}});
}

TEST_CASE("a burst of edits is analysed and published once", "[sync]") {
    TestClient client;
    client.open("a.bnf", "S -> a\n");
    client.transcript().clear();
    client.hold();
    for (int key = 0; key < 20; ++key) {
        client.change({{0, 6}, {0, 6}}, " b");
    }
    client.release();
    REQUIRE(client.transcript().size() == 1);
    CHECK(valueAt(client.transcript()[0], "params.version") == 21);
}

TEST_CASE("a client that stops reading gets only the latest diagnostics", "[sync]") {
    TestClient client;
    client.open("a.bnf", "S -> a\n");
    client.transcript().clear();
    client.setCongested(true);
    for (int key = 0; key < 5; ++key) {
        client.change({{0, 6}, {0, 6}}, " b");
    }
    CHECK(client.transcript().empty());
    client.setCongested(false);
    REQUIRE(client.transcript().size() == 1);
    CHECK(valueAt(client.transcript()[0], "params.version") == 6);
}

TEST_CASE("the whole text costs only its difference", "[sync]") {
    std::string rules;
    for (int rule = 0; rule < 50; ++rule) {
        rules += "A" + std::to_string(rule) + " -> t" + std::to_string(rule) + " A" + std::to_string(rule + 1) + '\n';
    }
    TestClient client;
    client.open("a.bnf", rules + "A50 -> x\n");
    const Json before = client.request("grammar/status");
    CHECK(before.at("rulesReparsed") == 51);
    client.replaceText(rules + "A50 -> x | y z\n");
    const Json after = client.request("grammar/status");
    CHECK(after.at("version") == 2);
    CHECK(after.at("states") == before.at("states").get<int>() + 2);
    CHECK(after.at("rulesReparsed") <= 2);
    CHECK(after.at("statesRebuilt") <= 3);
}

TEST_CASE("a document may have any URI", "[sync]") {
    TestClient client;
    client.open(GENERATE("untitled:Untitled-1", "file:///a%20b/%C3%A9%25.bnf", "git:/a.bnf?%7B%7D", "x:"),
                "<s> ::= <x>\n");
    CHECK(client.codes() == std::vector<std::string>{"undefined-symbol"});
    client.close();
    CHECK(client.diagnostics().empty());
}

TEST_CASE("the editor's language decides where the name does not", "[sync]") {
    TestClient client;
    client.select("untitled:1");
    client.notify(
        "textDocument/didOpen",
        {{"textDocument", {{"uri", client.uri()}, {"languageId", "yacc"}, {"version", 1}, {"text", "s: x;"}}}});
    const Json untitled = client.diagnostics();
    client.open("a.y", "s: x;");
    CHECK(untitled.size() == client.diagnostics().size());
    CHECK(untitled.at(0).at("message") == client.diagnostics().at(0).at("message"));
}

} // namespace gls::test
