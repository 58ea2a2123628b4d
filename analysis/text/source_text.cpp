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

std::vector<Offset> wideStartsIn(std::string_view text, Span span) {
    constexpr Offset block = 64;
    std::vector<Offset> starts;
    for (Offset begin = span.begin; begin < span.end; begin += block) {
        const Offset end = std::min(begin + block, span.end);
        unsigned char bits = 0;
        for (Offset at = begin; at < end; ++at) {
            bits |= static_cast<unsigned char>(text[at]);
        }
        for (Offset at = begin; bits >= 0x80U && at < end; ++at) {
            if (static_cast<unsigned char>(text[at]) >= 0xC0U) {
                starts.push_back(at);
            }
        }
    }
    return starts;
}

/// Puts `fresh` in place of the offsets within `old`, and moves the later ones.
void spliceOffsets(std::vector<Offset>& offsets, Span old, const std::vector<Offset>& fresh, Offset shift) {
    const auto first = std::lower_bound(offsets.begin(), offsets.end(), old.begin);
    const auto last = std::lower_bound(first, offsets.end(), old.end);
    std::for_each(last, offsets.end(), [shift](Offset& offset) { offset += shift; });
    if (std::ssize(fresh) == last - first) {
        std::copy(fresh.begin(), fresh.end(), first);
    } else {
        offsets.insert(offsets.erase(first, last), fresh.begin(), fresh.end());
    }
}

std::uint32_t columnsOf(DecodedCharacter character, ColumnUnit unit) {
    if (unit == ColumnUnit::Utf8) {
        return character.length;
    }
    return unit == ColumnUnit::Utf16 && character.value > 0xFFFF ? 2 : 1;
}

} // namespace

SourceText::SourceText(std::string text)
    : text_(std::move(text)), lineStarts_(lineStartsAfter(text_, {0, size()})),
      wideStarts_(wideStartsIn(text_, {0, size()})) {
    lineStarts_.insert(lineStarts_.begin(), 0);
}

void SourceText::apply(const TextEdit& edit) {
    if (edit.span.begin > edit.span.end || edit.span.end > size()) {
        throw std::invalid_argument("an edit lies outside the text");
    }
    text_.replace(edit.span.begin, edit.span.size(), edit.text);
    const Offset newEnd = edit.span.begin + static_cast<Offset>(edit.text.size());
    const Offset shift = newEnd - edit.span.end;
    spliceOffsets(wideStarts_, edit.span, wideStartsIn(text_, {edit.span.begin, newEnd}), shift);

    // One byte early, as the edit may join or part a CR and an LF.
    const Offset from = edit.span.begin == 0 ? 0 : edit.span.begin - 1;
    spliceOffsets(lineStarts_, {from + 1, edit.span.end + 1}, lineStartsAfter(text_, {from, newEnd}), shift);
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
    const std::uint32_t index = lineOf(offset);
    const Span before{lineStarts_[index], std::min(offset, line(index).end)};
    std::uint32_t column = before.size();
    auto wide = std::lower_bound(wideStarts_.begin(), wideStarts_.end(), before.begin);
    for (; wide != wideStarts_.end() && *wide < before.end; ++wide) {
        const DecodedCharacter character = firstCharacter(view().substr(*wide));
        column = column + columnsOf(character, unit) - std::min(character.length, before.end - *wide);
    }
    return {index, column};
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
