#include "tests/server/support/test_client.hpp"

#include <catch2/catch.hpp>

#include <map>
#include <random>

namespace gls::test {
namespace {

const std::map<std::string, std::string> soakFiles = {
    {"sum.bnf", "# grammar-ls: class=lookback,lalr1\nE -> E + T | T\nT -> ( E ) | id | ε\n"},
    {"calc.y", "%token N\n%left '+'\n%%\ne: e '+' e { $$ = $1; }\n | e '*' e\n | t ;\nt: N | '(' e ')' ;\n"},
    {"Main.g4", "grammar Main;\nimport Part;\ns: p+ EOF;\nID: [a-z]+;\n"},
    {"Part.g4", "parser grammar Part;\nimport Main;\np: ID | '(' p* ')';\n"},
    {"untitled:1", "list ::= item (',' item)*\nitem ::= [a-z]+ | '𝔸' list?\n"},
    {"file:///a%20b/r%C3%A9.abnf", "r = 1*d [\".\" r]\r\nd = %x30-39\r\n"},
};

const std::vector<std::string> soakKeys = {"",  "",  " ", "\n", "\r\n", "e",  " t ", " E ", " p ", "|", ";",
                                           ":", "(", ")", "{",  "}",    "/*", "*/",  "'",   "𝔸",   "*"};

const std::vector<std::string> soakMethods = {
    "grammar/status",          "textDocument/diagnostic",     "textDocument/hover",
    "textDocument/definition", "textDocument/references",     "textDocument/completion",
    "textDocument/rename",     "textDocument/documentSymbol", "textDocument/semanticTokens/full",
    "textDocument/formatting", "textDocument/foldingRange",   "textDocument/inlayHint",
    "textDocument/codeAction", "textDocument/codeLens",       "workspace/symbol",
    "no/such/method"};

/// An editor that does anything, in any order.
class Soak {
  public:
    Soak(unsigned seed, bool threads) : random_(seed), client_({.threads = threads}) {
        for (const auto& [name, text] : soakFiles) {
            client_.open(name, text);
        }
    }

    void run(std::size_t steps) {
        constexpr std::size_t stepsBetweenChecks = 250;
        for (std::size_t done = 1; done <= steps; ++done) {
            step();
            if (done % stepsBetweenChecks == 0) {
                CAPTURE(done);
                checkAll();
            }
        }
    }

  private:
    std::uint32_t below(std::size_t bound) { return static_cast<std::uint32_t>(random_() % bound); }

    lsp::Range anyRange() {
        const lsp::Position start{below(8), below(24)};
        return {start, {start.line + (below(20) == 0 ? 1 : 0), start.character + below(3)}};
    }

    void step() {
        const auto& [name, original] = *std::next(soakFiles.begin(), below(soakFiles.size()));
        client_.select(name);
        const std::uint32_t choice = below(100);
        if (choice < 45) {
            client_.change(anyRange(), soakKeys[below(soakKeys.size())]);
        } else if (choice < 53) {
            client_.replaceText(original);
        } else if (choice < 55) {
            client_.close();
            ask();
            client_.open(name, original);
        } else if (choice < 80) {
            ask();
        } else if (choice < 88) {
            client_.notify("$/cancelRequest", {{"id", lastId_ - static_cast<int>(below(3))}});
        } else if (choice < 89) {
            settings_ = below(2) == 0 ? Json::object() : Json{{"class", "slr1"}};
            client_.configure(settings_);
        } else if (choice < 92) {
            client_.hold();
        } else {
            client_.release();
        }
    }

    void ask() {
        const lsp::Range range = anyRange();
        lastId_ = client_.ask(soakMethods[below(soakMethods.size())],
                              {{"position", range.start},
                               {"range", range},
                               {"context", {{"diagnostics", Json::array()}, {"includeDeclaration", true}}},
                               {"options", {{"tabSize", 4}, {"insertSpaces", true}}},
                               {"newName", "x"},
                               {"query", "e"}});
        answers_[lastId_] = 0;
    }

    void checkAll() {
        client_.release();
        TestClient fresh({.settings = settings_});
        for (const auto& [name, original] : soakFiles) {
            client_.select(name);
            fresh.open(name, client_.text());
            lastId_ = client_.ask("grammar/status");
            answers_[lastId_] = 0;
            CHECK(valueAt(client_.await(lastId_), "result.version") == client_.version());
        }
        for (const auto& [name, original] : soakFiles) {
            client_.select(name);
            fresh.select(name);
            CAPTURE(name, client_.text());
            REQUIRE(client_.diagnostics() == fresh.diagnostics());
        }
        checkAnswers();
    }

    void checkAnswers() {
        for (const auto& [id, count] : answers_) {
            client_.await(id);
        }
        std::map<std::string, Json> latestDiagnostics;
        for (const Json& message : client_.transcript()) {
            if (!message.contains("method")) {
                CAPTURE(message);
                REQUIRE(valueAt(message, "error.code") != -32603);
                // The first is for `initialize`.
                REQUIRE((message.at("id") == 1 || ++answers_.at(message.at("id")) == 1));
            } else if (message.at("method") == "textDocument/publishDiagnostics") {
                latestDiagnostics[valueAt(message, "params.uri")] = message;
            }
        }
        answers_.clear();
        client_.transcript().clear();
        for (const auto& [uri, message] : latestDiagnostics) {
            client_.transcript().push_back(message);
        }
    }

    std::mt19937 random_;
    TestClient client_;
    Json settings_ = Json::object();
    int lastId_ = 0;
    std::map<int, int> answers_;
};

} // namespace

TEST_CASE("mixed edits, requests and cancellations, in order", "[mixed]") {
    Soak(1, false).run(250);
}

TEST_CASE("mixed edits, requests and cancellations, on threads", "[mixed][concurrent]") {
    Soak(2, true).run(750);
}

TEST_CASE("100,000 mixed edits, requests and cancellations", "[.soak]") {
    Soak(3, true).run(100'000);
}

} // namespace gls::test
