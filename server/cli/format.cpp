#include "analysis/format/format.hpp"
#include "server/cli/command.hpp"

#include <algorithm>
#include <ostream>

namespace gls::cli {
namespace {

Exit formatFile(Invocation& call, const GrammarFile& file) {
    const std::string_view before = file.document.source().view();
    const std::string after = applyEdits(before, format::formatEdits(file.document));
    if (call.has("--check")) {
        if (after != before) {
            call.out() << file.path << ':'
                       << file.document.source().lineOf(differenceBetween(before, after).span.begin) + 1
                       << ": not formatted\n";
            return Exit::Found;
        }
    } else if (!call.has("--write") || file.path == "-") {
        call.out() << after;
    } else if (after != before) {
        call.write(file, after);
    }
    return Exit::Fine;
}

Exit runFormat(Invocation& call) {
    if (call.has("--check") && call.has("--write")) {
        throw Failure("--check and --write exclude each other");
    }
    Exit worst = Exit::Fine;
    for (const std::string& path : grammarPaths(call.values("FILE"))) {
        try {
            const GrammarFile& file = call.load(path);
            worst = std::max(worst, formatFile(call, file));
            call.release(file);
        } catch (const format::Refused& refusal) {
            call.err() << "grammar-ls: " << path << " is left as it is: " << refusal.what() << '\n';
            worst = std::max(worst, Exit::Found);
        } catch (const std::runtime_error& failure) {
            call.err() << "grammar-ls: " << failure.what() << '\n';
            worst = Exit::Trouble;
        }
    }
    return worst;
}

} // namespace

Command formatCommand() {
    return {"format",
            "Tidy the spacing and indentation of rules",
            {{"FILE", "Grammar files, folders, or - for standard input", Option::Takes::Many, true},
             {"--check", "Only name the files that would change"},
             {"--write", "Change the files in place"}},
            runFormat};
}

} // namespace gls::cli
