#include "tests/server/support/test_client.hpp"

#include <catch2/catch.hpp>

#include <algorithm>

namespace gls::test {
namespace {

constexpr std::string_view nestedExpression = "E -> E + T | T\nT -> ( «E» ) | id\n";
constexpr std::string_view ambiguousSum = "%%\ne: e '+' e { f(‸); }\n | 'n' { g(‸); };\n";

bool hasConflict(const Json& diagnostics) {
    return std::any_of(diagnostics.begin(), diagnostics.end(),
                       [](const Json& diagnostic) { return diagnostic.at("code") == "lalr1/shift-reduce"; });
}

Json freshDiagnostics(const std::string& name, const std::string& text) {
    TestClient client;
    client.open(name, text);
    return client.diagnostics();
}

Json pullingCapabilities(bool refreshes) {
    Json capabilities = richCapabilities();
    capabilities["textDocument"]["diagnostic"] = Json::object();
    capabilities["workspace"]["diagnostics"]["refreshSupport"] = refreshes;
    return capabilities;
}

} // namespace

TEST_CASE("a diagnostic has its place, reasons and link", "[diagnostics]") {
    TestClient client;
    const Marked marked = client.open("a.bnf", nestedExpression);
    REQUIRE(client.codes() == std::vector<std::string>{"prefix/rule-3"});
    const Json diagnostic = client.diagnostics()[0];
    CHECK(diagnostic.at("range").get<lsp::Range>() == marked.ranges[0]);
    CHECK(diagnostic.at("severity") == 2);
    CHECK(valueAt(diagnostic, "relatedInformation.0.location.uri") == client.uri());
    CHECK_THAT(valueAt(diagnostic, "codeDescription.href"), Catch::EndsWith("/diagnostics.md#prefixrule-3"));
}

TEST_CASE("a plain client gets the reasons in the message", "[diagnostics]") {
    TestClient client({.capabilities = Json::object()});
    client.open("a.bnf", nestedExpression);
    const Json diagnostic = client.diagnostics().at(0);
    CHECK_FALSE(diagnostic.contains("relatedInformation"));
    CHECK_FALSE(diagnostic.contains("codeDescription"));
    CHECK_THAT(diagnostic.at("message"), Catch::Contains("\nnote: ") && Catch::Contains("(line 1)"));
}

TEST_CASE("conflicts follow the quick findings, and status follows both", "[diagnostics]") {
    TestClient client;
    client.hold();
    client.open("a.y", ambiguousSum);
    const int id = client.ask("grammar/status");
    client.release();
    CHECK_FALSE(hasConflict(client.received("textDocument/publishDiagnostics").front().at("diagnostics")));
    CHECK(hasConflict(client.diagnostics()));
    CHECK(client.transcript().back().at("id") == id);
}

TEST_CASE("conflicts stay while the text moves, and end as in a fresh file", "[diagnostics]") {
    TestClient client;
    const Marked marked = client.open("a.y", ambiguousSum);
    const auto [point, typed] = GENERATE(table<std::size_t, std::string>({{0, "1"}, {1, "1"}, {0, "\n\n"}, {1, "\n"}}));
    client.transcript().clear();
    client.change({marked.points[point], marked.points[point]}, typed);
    client.change({{0, 0}, {0, 0}}, "/* above */\n");
    const std::vector<Json> published = client.received("textDocument/publishDiagnostics");
    CHECK(published.size() == 2);
    for (const Json& params : published) {
        CHECK(hasConflict(params.at("diagnostics")));
    }
    CHECK(client.diagnostics() == freshDiagnostics("a.y", client.text()));

    client.change({{0, 0}, {0, 0}}, "%left '+'\n");
    CHECK_FALSE(hasConflict(client.diagnostics()));
}

TEST_CASE("the check of a very large file waits for a pause, and sees the edits made in it", "[diagnostics]") {
    TestClient client;
    const std::string comment = "/*" + std::string(std::size_t{1} << 20U, ' ') + "*/\n";
    client.open("a.y", "%%\ne: 'n';\n" + comment);
    client.change({{1, 3}, {1, 3}}, "e '+' e | ");
    client.change({{0, 0}, {0, 0}}, "\n");
    const int status = client.ask("grammar/status");
    CHECK_FALSE(hasConflict(client.diagnostics()));

    SECTION("the pause comes") {
        client.elapse();
        CHECK(client.await(status).contains("result"));
        CHECK(client.diagnostics() == freshDiagnostics("a.y", "\n%%\ne: e '+' e | 'n';\n"));
    }
    SECTION("the file is closed first") {
        client.close();
        client.elapse();
        CHECK(client.diagnostics().empty());
    }
}

TEST_CASE("a client that pulls is told when to pull again", "[diagnostics]") {
    TestClient client({.capabilities = pullingCapabilities(true)});
    CHECK(client.serverCapabilities().contains("diagnosticProvider"));
    client.hold();
    client.open("a.y", ambiguousSum);
    const int id = client.ask("textDocument/diagnostic");
    client.release();
    const Json first = client.await(id).at("result");
    CHECK_FALSE(hasConflict(first.at("items")));
    CHECK_FALSE(client.received("workspace/diagnostic/refresh").empty());

    const Json second = client.request("textDocument/diagnostic", {{"previousResultId", first.at("resultId")}});
    CHECK(second.at("items") == freshDiagnostics("a.y", client.text()));
    CHECK(client.request("textDocument/diagnostic", {{"previousResultId", second.at("resultId")}}) ==
          Json{{"kind", "unchanged"}, {"resultId", second.at("resultId")}});
    CHECK(client.received("textDocument/publishDiagnostics").empty());
}

TEST_CASE("a client that cannot be told gets all at once", "[diagnostics]") {
    TestClient client({.capabilities = pullingCapabilities(false)});
    client.hold();
    client.open("a.y", ambiguousSum);
    const int id = client.ask("textDocument/diagnostic");
    client.release();
    CHECK(hasConflict(valueAt(client.await(id), "result.items")));
}

TEST_CASE("the editor's diagnostics are capped", "[diagnostics]") {
    std::string text = "E -> E + a | a\n";
    for (int rule = 0; rule < 150; ++rule) {
        text += "E -> t" + std::to_string(rule) + " E end\n";
    }
    TestClient client;
    client.open("a.bnf", text);
    CHECK(client.diagnostics().size() == 101);
}

} // namespace gls::test
