// The part of ItemReader that finds the end of code in braces.

#include "analysis/notations/code/item_reader.hpp"
#include "analysis/notations/limits.hpp"

#include <array>
#include <iterator>

namespace gls::code {
namespace {

constexpr std::array<bool, 256> mattersInCode = [] {
    std::array<bool, 256> table{};
    // The last is the first byte of a curly quote.
    for (const char c : std::string_view("{}'\"`/$@<%\\\n\r\xE2")) {
        table[static_cast<unsigned char>(c)] = true;
    }
    table[0] = true;
    return table;
}();

/// Go's and D's raw strings, where they take one line.
void skipBackquoted(Scanner& scanner) {
    scanner.advance();
    const Offset begin = scanner.offset();
    while (!scanner.atLineEnd() && scanner.peek() != '`') {
        scanner.advance();
    }
    if (!scanner.consume("`")) {
        scanner.seek(begin);
    }
}

} // namespace

struct ItemReader::CodeScan {
    const CodeStyle& style;
    bool wantsValues = false;
    /// Where the braces are known not to balance, the opening one's column: the first boundary ends the code.
    std::optional<Offset> braceColumn = {};
    std::size_t boundaries = 0;
    std::optional<Span> unclosedQuote = {};
};

Offset ItemReader::lineStartBefore(Offset offset) const {
    constexpr Offset farthest = 400;
    const Offset from = offset > farthest ? offset - farthest : 0;
    const std::size_t lineEnd = scanner.slice({from, offset}).find_last_of("\r\n");
    return lineEnd == std::string_view::npos ? from : from + static_cast<Offset>(lineEnd) + 1;
}

Offset ItemReader::widthOf(Span span) const {
    constexpr Offset tab = 8;
    Offset width = 0;
    for (const char c : scanner.slice(span)) {
        width += c == '\t' ? tab - width % tab : static_cast<Offset>(!isContinuationByte(c));
    }
    return width;
}

bool ItemReader::skipCodeToken() {
    if (quoteAt(scanner) != 0) {
        const bool curly = !isAscii(scanner.peek());
        return skipQuoted(scanner).has_value() || curly;
    }
    if (scanner.peek() == '`') {
        skipBackquoted(scanner);
    } else if (scanner.consume("//")) {
        scanner.skipRestOfLine();
    } else if (scanner.consume("/*")) {
        skipCommentEnd();
    } else {
        scanner.advance();
    }
    return true;
}

/// At the start of a line of code.
bool ItemReader::leavesCode(CodeScan& scan) {
    const Offset lineStart = scanner.offset();
    const char first = scanner.peek();
    if (!scan.braceColumn && *indent_ == 0 && (first == ' ' || first == '\t')) {
        return false;
    }
    scanner.skipBlanks();
    const Offset begin = scanner.offset();
    const Offset indent = widthOf({lineStart, begin});
    if (indent > std::max(*indent_, scan.braceColumn.value_or(0))) {
        return false;
    }
    const Boundary boundary = scan.style.boundary(scanner);
    scanner.seek(begin);
    if (boundary == Boundary::None || (boundary != Boundary::Alternative && indent > *indent_)) {
        return false;
    }
    return scan.braceColumn || boundary == Boundary::Section || ++scan.boundaries > limits::ruleHeadsInCode;
}

bool ItemReader::scanCode(CodeScan& scan) {
    values_.clear();
    Offset plainQuotesBefore = 0;
    for (std::ptrdiff_t depth = 0;;) {
        Offset plain = 0;
        while (!mattersInCode[static_cast<unsigned char>(scanner.peek(plain))]) {
            ++plain;
        }
        scanner.advance(plain);
        const Offset at = scanner.offset();
        const char c = scanner.peek();
        if (c == '{' || c == '}') {
            scanner.advance();
            depth += c == '{' ? 1 : -1;
            if (depth <= 0) {
                return true;
            }
        } else if (c == '\n' || c == '\r') {
            scanner.advance();
            const bool skipped = scanner.peek() == '%' && skipPreprocessorLine();
            if (!skipped && leavesCode(scan)) {
                return false;
            }
        } else if ((c == '$' || c == '@') && scan.wantsValues) {
            scan.style.reference(scanner, values_);
        } else if (c == '\\' && scan.style.escapes) {
            scanner.advance(2);
        } else if ((c == '<' || c == '%') && scan.style.strictC) {
            if (scanner.consume("<%") || scanner.consume("%>")) {
                depth += c == '<' ? 1 : -1;
            } else if (!scanner.consume("<<")) {
                scanner.advance();
            }
        } else if (c == '\0' && scanner.atEnd()) {
            return false;
        } else if (at < plainQuotesBefore && quoteAt(scanner) != 0) {
            scanner.advance();
        } else if (!skipCodeToken()) {
            scan.unclosedQuote = scan.unclosedQuote.value_or(Span{at, at + 1});
            scanner.skipRestOfLine();
            plainQuotesBefore = scanner.offset();
            scanner.seek(at + 1);
        }
    }
}

Span ItemReader::takeCode(const CodeStyle& style, std::vector<ValueRef>* values) {
    const Offset begin = scanner.offset();
    if (!indent_) {
        const Offset first = std::min(first_, begin);
        indent_ = widthOf({lineStartBefore(first), first});
    }
    CodeScan scan{style, values != nullptr && style.reference != nullptr};
    bool closed = !sawUnclosedCode_ && scanCode(scan);
    if (!closed) {
        sawUnclosedCode_ = true;
        scan.braceColumn = widthOf({lineStartBefore(begin), begin});
        scan.unclosedQuote.reset();
        scanner.seek(begin);
        closed = scanCode(scan);
    }
    if (!closed) {
        scanner.seek(begin + static_cast<Offset>(withoutTrailing(scanner.slice(scanner.spanFrom(begin))).size()));
        error({begin, begin + 1}, "this \"{\" is never closed");
    } else if (scan.unclosedQuote && style.strictC) {
        error(*scan.unclosedQuote, "this quote is not closed on its line");
    }
    if (values != nullptr && closed) {
        values->assign(std::make_move_iterator(values_.begin()), std::make_move_iterator(values_.end()));
    }
    return take(begin);
}

Expr ItemReader::takeAction(const CodeStyle& style) {
    Expr action{.kind = Expr::Kind::Action};
    action.span = takeCode(style, &action.values);
    action.text = scanner.slice(action.span);
    return action;
}

} // namespace gls::code
