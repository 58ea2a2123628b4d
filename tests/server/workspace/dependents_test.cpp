#include "tests/server/support/run_command.hpp"
#include "tests/server/support/test_client.hpp"

#include <catch2/catch.hpp>

#include <algorithm>

#ifndef _WIN32
#include <sys/stat.h>
#endif

namespace gls::test {
namespace {

bool showsUndefined(TestClient& client, const std::string& name) {
    const std::string selected = client.uri();
    client.select(name);
    const std::vector<std::string> codes = client.codes();
    client.select(selected);
    return std::count(codes.begin(), codes.end(), "undefined-symbol") > 0;
}

} // namespace

TEST_CASE("a change in a grammar re-checks those that import it", "[dependents]") {
    TemporaryFolder folder;
    const std::string main = folder.path() + "/a b+é/Main.g4";
    const std::string part = folder.write("a b+é/Part.g4", "parser grammar Part;\nother: 'x';\n");
    TestClient client;
    client.open(main, "grammar Main;\nimport Part;\ns: p EOF;\n");
    CHECK(showsUndefined(client, main));

    // Spelled otherwise than the server would.
    client.open("file://" + folder.path() + "/a%20b+%c3%a9/Part.g4", "parser grammar Part;\np: 'x';\n");
    CHECK_FALSE(showsUndefined(client, main));
    client.change({{1, 0}, {1, 1}}, "q");
    CHECK(showsUndefined(client, main));
    client.change({{1, 0}, {1, 1}}, "p");
    CHECK_FALSE(showsUndefined(client, main));
    client.close();
    CHECK(showsUndefined(client, main));

    folder.write("a b+é/Part.g4", "parser grammar Part;\np: 'x';\n");
    client.notify("workspace/didChangeWatchedFiles", {{"changes", {{{"uri", TestClient::uriOf(part)}, {"type", 2}}}}});
    CHECK_FALSE(showsUndefined(client, main));
}

#ifndef _WIN32
TEST_CASE("a pipe is not opened as an import or as a settings file", "[dependents]") {
    const TemporaryFolder folder;
    for (const char* name : {"/Part.g4", "/grammar-ls.toml"}) {
        REQUIRE(mkfifo((folder.path() + name).c_str(), 0600) == 0);
    }
    TestClient client({.root = folder.path()});
    client.open(folder.path() + "/Main.g4", "grammar Main;\nimport Part;\ns: EOF;\n");
    CHECK(client.request("textDocument/documentLink").empty());
    CHECK(client.request("workspace/symbol", {{"query", ""}}).size() == 1);
}
#endif

TEST_CASE("typing an import takes effect in that very version, even in a cycle", "[dependents]") {
    TestClient client;
    client.open("A.g4", "parser grammar A;\nimport B;\na: X;\n");
    client.open("B.g4", "parser grammar B;\nb: a;\n");
    client.open("C.g4", "grammar C;\nc: b EOF;\nX: 'x';\n");
    CHECK(showsUndefined(client, "C.g4"));
    client.select("B.g4");
    client.change({{1, 0}, {1, 0}}, "import A, B;\n");
    client.select("C.g4");
    client.transcript().clear();
    client.change({{1, 0}, {1, 0}}, "import A;\n");
    CHECK_FALSE(showsUndefined(client, "C.g4"));
    const std::vector<Json> published = client.received("textDocument/publishDiagnostics");
    CHECK(std::count_if(published.begin(), published.end(),
                        [&](const Json& params) { return params.at("uri") == client.uri(); }) == 1);
}

} // namespace gls::test
