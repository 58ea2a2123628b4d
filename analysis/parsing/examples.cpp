#include "analysis/parsing/examples.hpp"

#include "analysis/parsing/input_reader.hpp"
#include "analysis/parsing/spelling.hpp"
#include "analysis/text/unicode.hpp"

#include <algorithm>
#include <cctype>

namespace gls {
namespace {

constexpr std::string_view blanks = " \t";

/// A line that has the form of an example.
struct ExampleLine {
    InputExample example;
    /// The name before the colon, if no rule has it.
    std::optional<Span> unknownRule;
};

bool isLowerCaseLetter(char byte) {
    return byte >= 'a' && byte <= 'z';
}

Span withoutAround(const SourceText& source, Span span, std::string_view before, std::string_view after) {
    const std::string_view text = source.slice(span);
    const std::size_t first = std::min(text.find_first_not_of(before), text.size());
    const std::size_t last = std::max(text.find_last_not_of(after) + 1, first);
    return {span.begin + static_cast<Offset>(first), span.begin + static_cast<Offset>(last)};
}

/// Whether the text has several words, and among them one of English that the grammar has no use for.
bool readsAsProse(const Grammar& grammar, std::string_view text) {
    constexpr std::string_view english = " the an is are we this that these it be only any either both but which will "
                                         "can should must not to of for also ";
    std::size_t words = 0;
    bool foreign = false;
    while (!text.empty()) {
        std::string word(text.substr(0, text.find(' ')));
        text.remove_prefix(std::min(word.size() + 1, text.size()));
        if (word.find_first_of("\"'") == 0) {
            return false;
        }
        std::transform(word.begin(), word.end(), word.begin(), [](unsigned char byte) { return std::tolower(byte); });
        words += word.size() > 1 && isLowerCaseLetter(word[0]) ? 1 : 0;
        if (!foreign && !word.empty() && english.find(" " + word + " ") != std::string_view::npos) {
            std::string capitals = word;
            std::transform(word.begin(), word.end(), capitals.begin(),
                           [](unsigned char byte) { return std::toupper(byte); });
            foreign = !grammar.findByName(word) && !grammar.findByName(capitals);
        }
    }
    return foreign && words >= 4;
}

/// Whether the line before stops in the middle of a sentence, as in "… so we also" and then "accept: …".
bool continuesSentence(const Document& document, Offset offset) {
    const SourceText& source = document.source();
    const std::uint32_t line = source.lineOf(offset);
    if (line == 0) {
        return false;
    }
    const std::string_view before = source.slice(withoutAround(source, source.line(line - 1), blanks, blanks));
    const std::string_view lastWord = before.substr(before.find_last_of(blanks) + 1);
    constexpr std::string_view leadIns = " we to also will must should can may only and or but not they it ";
    return !lastWord.empty() && leadIns.find(" " + std::string(lastWord) + " ") != std::string_view::npos &&
           before.find("accept") == std::string_view::npos && before.find("reject") == std::string_view::npos &&
           readsAsProse(document.grammar(), before);
}

std::optional<ExampleLine> readExampleLine(const Document& document, Span line) {
    const SourceText& source = document.source();
    const Span span = withoutAround(source, line, " \t*/#;!-", blanks);
    const std::string_view text = source.slice(span);
    constexpr Offset keyword = 6;
    const std::size_t colon = text.find(':');
    if ((!text.starts_with("accept") && !text.starts_with("reject")) || colon == std::string_view::npos ||
        std::string_view(": \t(").find(text[keyword]) == std::string_view::npos) {
        return std::nullopt;
    }
    const Offset colonAt = span.begin + static_cast<Offset>(colon);
    ExampleLine found{{text[0] == 'a', span, withoutAround(source, {colonAt + 1, span.end}, blanks, blanks)}, {}};
    // A rule that is commented out, not an example.
    if (text.substr(colon).starts_with("::=") || continuesSentence(document, span.begin)) {
        return std::nullopt;
    }
    const Grammar& grammar = document.grammar();
    const std::string_view input = source.slice(found.example.input);
    if (input == "ε") {
        found.example.input.end = found.example.input.begin;
    } else if (!readsCharacters(grammar) && readsAsProse(grammar, input)) {
        return std::nullopt;
    }
    const Span name = withoutAround(source, {span.begin + keyword, colonAt}, " \t(", " \t)");
    if (name.empty()) {
        return found;
    }
    found.example.rule = grammar.findByName(source.slice(name));
    if (found.example.rule && grammar.isNonterminal(*found.example.rule)) {
        return found;
    }
    found.unknownRule = name;
    const bool oneName = source.slice(name).starts_with('<') || source.slice(name).find(' ') == std::string_view::npos;
    return oneName ? std::optional(found) : std::nullopt;
}

std::vector<ExampleLine> exampleLines(const Document& document) {
    const SourceText& source = document.source();
    std::vector<ExampleLine> lines;
    for (const Comment& comment : document.markedComments()) {
        for (Offset begin = comment.content.begin; begin < comment.content.end;) {
            const std::string_view rest = source.slice({begin, comment.content.end});
            const Offset end = begin + static_cast<Offset>(std::min(rest.find_first_of("\r\n"), rest.size()));
            if (const std::optional<ExampleLine> line = readExampleLine(document, {begin, end})) {
                lines.push_back(*line);
            }
            begin = end + 1;
        }
    }
    // On its own, "accept state: …" is more likely a remark than a misspelled rule.
    const bool onlyRemarks = std::all_of(lines.begin(), lines.end(), [&](const ExampleLine& line) {
        const std::string_view name = source.slice(line.unknownRule.value_or(Span{}));
        return line.unknownRule && std::all_of(name.begin(), name.end(), isLowerCaseLetter);
    });
    return onlyRemarks ? std::vector<ExampleLine>{} : lines;
}

class ExampleChecker {
  public:
    ExampleChecker(const Document& document, Cancellation cancellation)
        : document_(&document), cancellation_(cancellation), tokenizer_(document.grammar()) {}

    std::optional<Finding> check(const InputExample& example) {
        const std::string_view input = document_->source().slice(example.input);
        const ParseResult result = readerFor(example.rule).read(input, tokenizer_, !example.accept);
        const std::string subject = example.rule ? document_->grammar().name(*example.rule) : "the grammar";
        const Span whole = example.input.empty() ? example.span : example.input;
        if (result.outcome == ParseResult::Outcome::Refused) {
            return Finding{"limit", Severity::Warning, whole, "this example is not checked: " + result.refusal};
        }
        if (result.accepted() == example.accept) {
            return std::nullopt;
        }
        if (result.accepted()) {
            return Finding{"example/reject", Severity::Warning, whole,
                           subject + " accepts this example, which it should reject\nIt is read as " +
                               shortened(bracketed(document_->grammar(), result.trees.front()))};
        }
        Span span = result.error->span.shifted(example.input.begin);
        if (span.empty()) {
            // There is nothing to mark at the end of the input but its last character.
            for (span.begin = std::max(span.end - 1, whole.begin);
                 isContinuationByte(document_->source().view()[span.begin]);) {
                --span.begin;
            }
        }
        return Finding{"example/accept", Severity::Warning, input.empty() ? whole : span,
                       subject + " rejects this example: " + result.error->message};
    }

  private:
    static std::string shortened(std::string text) {
        std::size_t length = 200;
        if (text.size() <= length) {
            return text;
        }
        while (isContinuationByte(text[length])) {
            --length;
        }
        return text.substr(0, length) + "…";
    }

    /// All parsers accept the same, except where precedence declarations take sentences away.
    InputReader& readerFor(std::optional<SymbolId> rule) {
        const Generator generator = document_->notation().traits().generator;
        std::vector<std::string_view> keys{"earley"};
        if (generator == Generator::Bison || generator == Generator::Lemon) {
            keys.insert(keys.begin(), "lalr1");
        }
        const ParseOptions options{.start = rule, .cancellation = cancellation_};
        return readers_.try_emplace(rule, *document_, options, keys, limits::exampleItems).first->second;
    }

    const Document* document_;
    Cancellation cancellation_;
    Tokenizer tokenizer_;
    std::map<std::optional<SymbolId>, InputReader> readers_;
};

} // namespace

std::vector<InputExample> examplesOf(const Document& document) {
    std::vector<InputExample> examples;
    for (const ExampleLine& line : exampleLines(document)) {
        if (!line.unknownRule) {
            examples.push_back(line.example);
        }
    }
    return examples;
}

bool hasExamples(const Document& document) {
    return !exampleLines(document).empty();
}

std::vector<Finding> exampleFindings(const Document& document, Cancellation cancellation) {
    const std::vector<ExampleLine> lines = exampleLines(document);
    std::vector<Finding> findings;
    if (lines.empty() || document.sets().starts().empty()) {
        return findings;
    }
    try {
        ExampleChecker checker(document, cancellation);
        for (const ExampleLine& line : lines) {
            if (line.unknownRule) {
                findings.push_back({"example/rule", Severity::Warning, *line.unknownRule,
                                    "this example names " + std::string(document.source().slice(*line.unknownRule)) +
                                        ", which is no nonterminal of the grammar"});
            } else if (std::optional<Finding> finding = checker.check(line.example)) {
                findings.push_back(std::move(*finding));
            }
        }
    } catch (const LimitReached& limit) {
        findings.push_back({"limit", Severity::Warning, lines.front().example.span,
                            std::string("the examples are not checked: ") + limit.what()});
    }
    return findings;
}

} // namespace gls
