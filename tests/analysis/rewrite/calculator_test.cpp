#include "tests/analysis/rewrite/fixing.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/temporary_folder.hpp"

#include <catch2/catch.hpp>

#include <cstdlib>
#include <set>

namespace gls::test {
namespace {

/// Every distinct text that a fix offered anywhere in `text` gives, with the fix.
std::map<std::string, Fix> everyFixOf(const std::string& text) {
    std::map<std::string, Fix> results;
    Document document("calculator.y", text);
    for (const Offset cursor : cursorsIn(document)) {
        for (const Fix& fix : fixesAt(document, {{cursor, cursor}})) {
            if (fix.refusal.empty() && fix.rewrite->keepsLanguage()) {
                results.emplace(applyEdits(text, fix.edits), fix);
            }
        }
    }
    return results;
}

/// What the calculator prints, or what Bison or the compiler says against it.
std::string outputOf(const std::string& text, TemporaryFolder& folder) {
    folder.write("calculator.y", text);
    const std::string command = "cd '" + folder.path() +
                                "' && { bison -Werror -o calculator.c calculator.y && cc -o calculator calculator.c && "
                                "./calculator; } > output 2>&1";
    // NOLINTNEXTLINE(bugprone-command-processor): the test wrote the command
    const int status = std::system(command.c_str());
    return readFile(folder.path() + "/output") + (status == 0 ? "" : "failed");
}

} // namespace

TEST_CASE("a Bison calculator computes the same after each fix offered on it", "[rewrite][calculator]") {
    TemporaryFolder folder;
    const std::string text = readFile("tests/data/rewrite/calculator.y");
    const std::string expected = "7\n-5\n1\n512\n-4\n1\n16\nsum 6\n1\n3\n-14\n";
    CHECK(outputOf(text, folder) == expected);
    std::set<std::string_view> rewrites;
    for (const auto& [result, fix] : everyFixOf(text)) {
        INFO(fix.title << '\n' << result);
        CHECK(outputOf(result, folder) == expected);
        rewrites.insert(fix.rewrite->key);
    }
    CHECK(rewrites == std::set<std::string_view>{"copy", "extract", "inline", "ladder", "left-factor", "left-recursion",
                                                 "unit-productions", "empty-productions", "wrap"});
}

} // namespace gls::test
