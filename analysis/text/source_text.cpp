#include "analysis/text/source_text.hpp"

#include "analysis/text/unicode.hpp"

#include <algorithm>
#include <stdexcept>

namespace gls {

namespace {

/// The starts of the lines whose preceding line end lies within `span`.
std::vector<Offset> lineStartsAfter(std::string_view text, Span span) {
    std::vector<Offset> starts;
    const std::string_view upToEnd = text.substr(0, span.end);
    std::size_t feed = upToEnd.find('\n', span.begin);
    std::size_t carriage = upToEnd.find('\r', span.begin);
    while (std::min(feed, carriage) != std::string_view::npos) {
        if (feed < carriage) {
            starts.push_back(static_cast<Offset>(feed + 1));
            feed = upToEnd.find('\n', feed + 1);
            continue;
        }
        if (text.substr(carriage + 1, 1) != "\n") {
            starts.push_back(static_cast<Offset>(carriage + 1));
        }
        carriage = upToEnd.find('\r', carriage + 1);
    }
    return starts;
}

std::uint32_t columnsOf(DecodedCharacter character, ColumnUnit unit) {
    if (unit == ColumnUnit::Utf8) {
        return character.length;
    }
    return unit == ColumnUnit::Utf16 && character.value > 0xFFFF ? 2 : 1;
}

} // namespace

SourceText::SourceText(std::string text) : text_(std::move(text)), lineStarts_(lineStartsAfter(text_, {0, size()})) {
    lineStarts_.insert(lineStarts_.begin(), 0);
}

void SourceText::apply(const TextEdit& edit) {
    if (edit.span.begin > edit.span.end || edit.span.end > size()) {
        throw std::invalid_argument("an edit lies outside the text");
    }
    text_.replace(edit.span.begin, edit.span.size(), edit.text);

    // One byte early, as the edit may join or part a CR and an LF.
    const Offset from = edit.span.begin == 0 ? 0 : edit.span.begin - 1;
    const Offset newEnd = edit.span.begin + static_cast<Offset>(edit.text.size());
    const auto first = std::upper_bound(lineStarts_.begin(), lineStarts_.end(), from);
    const auto last = std::upper_bound(first, lineStarts_.end(), edit.span.end);
    const Offset shift = newEnd - edit.span.end;
    std::for_each(last, lineStarts_.end(), [shift](Offset& start) { start += shift; });

    const std::vector<Offset> starts = lineStartsAfter(text_, {from, newEnd});
    if (std::ssize(starts) == last - first) {
        std::copy(starts.begin(), starts.end(), first);
    } else {
        lineStarts_.insert(lineStarts_.erase(first, last), starts.begin(), starts.end());
    }
}

std::uint32_t SourceText::lineOf(Offset offset) const {
    const auto next = std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset);
    return static_cast<std::uint32_t>(next - lineStarts_.begin() - 1);
}

Span SourceText::line(std::uint32_t index) const {
    if (index >= lineCount()) {
        return {size(), size()};
    }
    Span span{lineStarts_[index], index + 1 < lineCount() ? lineStarts_[index + 1] : size()};
    while (!span.empty() && (text_[span.end - 1] == '\n' || text_[span.end - 1] == '\r')) {
        --span.end;
    }
    return span;
}

std::string_view SourceText::lineEnding() const {
    if (lineCount() == 1 || text_[line(0).end] == '\n') {
        return "\n";
    }
    return lineStarts_[1] - line(0).end == 2 ? "\r\n" : "\r";
}

LineColumn SourceText::positionOf(Offset offset, ColumnUnit unit) const {
    LineColumn position{lineOf(offset), 0};
    const Span span = line(position.line);
    const Offset end = std::min(offset, span.end);
    for (Offset at = span.begin; at < end;) {
        const DecodedCharacter character = firstCharacter(view().substr(at));
        at += character.length;
        position.column += columnsOf(character, unit);
    }
    return position;
}

Offset SourceText::offsetOf(LineColumn position, ColumnUnit unit) const {
    Span rest = line(position.line);
    for (std::uint32_t left = position.column; !rest.empty();) {
        const DecodedCharacter character = firstCharacter(slice(rest));
        if (columnsOf(character, unit) > left) {
            break;
        }
        left -= columnsOf(character, unit);
        rest.begin += character.length;
    }
    return rest.begin;
}

} // namespace gls
