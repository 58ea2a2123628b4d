#include "tests/server/support/test_client.hpp"

#include <catch2/catch.hpp>

namespace gls::test {
namespace {

constexpr std::string_view arithmeticText = "E -> E + ‸T | T\nT -> T * F | F\nF -> ( E ) | id\n";

Json actionsAt(TestClient& client, lsp::Range range, const Json& only = nullptr) {
    Json context{{"diagnostics", Json::array()}};
    for (const Json& diagnostic : client.diagnostics()) {
        if (diagnostic["range"]["start"]["line"] == range.start.line) {
            context["diagnostics"].push_back(diagnostic);
        }
    }
    if (!only.is_null()) {
        context["only"] = only;
    }
    return client.request("textDocument/codeAction", {{"range", range}, {"context", context}});
}

Json actionsAt(TestClient& client, const Marked& marked, const Json& only = nullptr) {
    return actionsAt(client, {marked.points.at(0), marked.points.at(0)}, only);
}

Json actionTitled(const Json& actions, std::string_view title) {
    for (const Json& action : actions) {
        if (action["title"].get<std::string>().starts_with(title)) {
            return action;
        }
    }
    return nullptr;
}

ClientOptions editorThat(bool resolves) {
    Json codeAction{{"codeActionLiteralSupport", {{"codeActionKind", {{"valueSet", {"quickfix"}}}}}}};
    if (resolves) {
        codeAction.update({{"disabledSupport", true},
                           {"dataSupport", true},
                           {"isPreferredSupport", true},
                           {"resolveSupport", {{"properties", {"edit"}}}}});
    }
    return {.capabilities = {{"textDocument", {{"codeAction", codeAction}}},
                             {"window", {{"workDoneProgress", true}}},
                             {"workspace", {{"applyEdit", true}}}}};
}

/// Too large for its conflicts to be counted for each entry of a menu.
std::string largeBisonGrammar() {
    std::string text = "%%\ns: 'a' 'b' 'c' 'e' 'y' | 'a' 'b' 'c' 'e' t 'z' | s 'e' | '(' s ')' ;\nt: 't'";
    for (int i = 0; i < 410; ++i) {
        text += " | \"word" + std::to_string(i) + "\"";
    }
    return text + " ;\n";
}

} // namespace

TEST_CASE("applying the preferred fixes makes the warnings go", "[actions]") {
    const bool capable = GENERATE(false, true);
    TestClient client(editorThat(capable));
    client.open("g.bnf", arithmeticText);
    for (const std::size_t left : {2U, 1U}) {
        REQUIRE(client.diagnostics().size() == left);
        // As Neovim asks: with the line's diagnostics, wherever on it the cursor is.
        const lsp::Position lineStart{client.diagnostics()[0]["range"]["start"]["line"], 0};
        const Json best = actionsAt(client, {lineStart, lineStart}).at(0);
        CHECK(best.value("isPreferred", false) == capable);
        CHECK(best["kind"] == "quickfix");
        client.apply(best["edit"]);
    }
    CHECK(client.diagnostics().empty());
}

TEST_CASE("only the kinds asked for are listed", "[actions]") {
    TestClient client;
    const Marked marked = client.open("g.bnf", arithmeticText);
    for (const std::string kind : {"quickfix", "refactor", "refactor.inline", "source"}) {
        const Json actions = actionsAt(client, marked, Json::array({kind}));
        CHECK_FALSE(actions.empty());
        for (const Json& action : actions) {
            CHECK_THAT(action["kind"].get<std::string>(), Catch::StartsWith(kind));
        }
    }
}

TEST_CASE("a refused fix is shown disabled where the editor can, and else left out", "[actions]") {
    const bool capable = GENERATE(false, true);
    TestClient client(editorThat(capable));
    const Marked marked = client.open("g.y", "%%\n‸e: e 'x' { $$ = $1; } | 'n' ;\n");
    const Json action = actionTitled(actionsAt(client, marked), "Remove left recursion");
    CHECK(action.is_null() != capable);
    if (capable) {
        CHECK_THAT(action["disabled"]["reason"].get<std::string>(), Catch::Contains("semantic value"));
        CHECK_FALSE(action.contains("edit"));
    }
}

TEST_CASE("on a large grammar, conflicts are counted when an action is resolved", "[actions]") {
    TestClient client(editorThat(true));
    client.open("g.y", largeBisonGrammar());
    const Json harmful = actionTitled(actionsAt(client, {{1, 3}, {1, 14}}), "Extract 'a' 'b' 'c'");
    REQUIRE(harmful.contains("data"));
    CHECK_FALSE(harmful.contains("edit"));
    Json refused = client.respond("codeAction/resolve", harmful);
    CHECK_THAT(refused["error"]["message"].get<std::string>(), Catch::Contains("would add 1 shift/reduce conflict"));

    const Json wrap = actionTitled(actionsAt(client, {{1, 0}, {1, 0}}), "Wrap s");
    client.apply(client.request("codeAction/resolve", wrap)["edit"]);
    CHECK_THAT(client.text(), Catch::Contains("'(' s_whole ')'"));
    CHECK(client.respond("codeAction/resolve", wrap)["error"]["code"] == -32801);
}

TEST_CASE("resolving an action that has its edit gives it back as it is", "[actions]") {
    TestClient client(editorThat(true));
    const Json best = actionsAt(client, client.open("g.bnf", arithmeticText)).at(0);
    REQUIRE(best.contains("edit"));
    CHECK(client.request("codeAction/resolve", best) == best);
}

TEST_CASE("the repairs on offer do not depend on how large the grammar once was", "[actions]") {
    TestClient client(editorThat(true));
    client.open("g.y", largeBisonGrammar());
    actionsAt(client, {{1, 0}, {1, 0}});
    client.replaceText("%%\ns: s 'a' | 'b' ;\n");
    const Json repairs = actionsAt(client, {{1, 0}, {1, 0}}, Json::array({"source"}));
    REQUIRE(repairs.size() == 1);
    CHECK(repairs[0]["title"] == "Repair the grammar toward LL(1)");
}

TEST_CASE("an editor that cannot resolve gets only edits that were checked in full", "[actions]") {
    TestClient client(editorThat(false));
    client.open("g.y", largeBisonGrammar());
    CHECK(actionTitled(actionsAt(client, {{1, 3}, {1, 14}}), "Extract 'a' 'b' 'c'").is_null());
    CHECK(actionTitled(actionsAt(client, {{1, 0}, {1, 0}}), "Wrap s").contains("edit"));
}

TEST_CASE("the source action repairs the grammar and lists its steps", "[actions]") {
    const bool resolves = GENERATE(false, true);
    TestClient client(editorThat(resolves));
    const Marked marked = client.open("g.bnf", arithmeticText);
    const Json action = actionTitled(actionsAt(client, marked), "Repair the grammar toward prefix");
    if (resolves) {
        client.apply(client.request("codeAction/resolve", action)["edit"]);
    } else {
        client.request("workspace/executeCommand", action["command"]);
        client.apply(client.received("workspace/applyEdit").at(0)["edit"]);
    }
    CHECK(client.diagnostics().empty());
    CHECK_THAT(client.received("window/showMessage").at(0)["message"].get<std::string>(),
               Catch::StartsWith("Repaired in 2 steps:\n1. "));
    CHECK_FALSE(client.received("$/progress").empty());
    CHECK(actionTitled(actionsAt(client, marked), "Repair").is_null());
}

} // namespace gls::test
