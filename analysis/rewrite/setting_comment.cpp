#include "analysis/rewrite/setting_comment.hpp"

#include "analysis/notations/printer.hpp"
#include "analysis/rewrite/draft/lines.hpp"

namespace gls {
namespace {

constexpr std::string_view settingMarker = "grammar-ls:";
constexpr std::string_view settingSpace = " \t\r\n";

/// The last `name=…` in the text of a settings comment.
std::optional<Span> settingIn(std::string_view content, const std::string& assignment) {
    const std::size_t marker = content.find(settingMarker);
    const std::size_t begin = content.rfind(assignment);
    if (marker == std::string_view::npos || begin == std::string_view::npos || begin < marker) {
        return std::nullopt;
    }
    const std::size_t end = std::min(content.find_first_of(settingSpace, begin), content.size());
    return Span{static_cast<Offset>(begin), static_cast<Offset>(end)};
}

} // namespace

std::optional<TextEdit> settingEdit(const Document& document, std::string_view name, std::string_view value) {
    const SourceText& source = document.source();
    const std::string assignment = std::string(name) + "=";
    const std::string wanted = assignment + std::string(value);
    const auto& items = document.syntax().items();
    for (std::size_t index = items.size(); index-- > 0;) {
        const PlacedItem* item = &items[index];
        for (auto comment = (*item)->comments.rbegin(); comment != (*item)->comments.rend(); ++comment) {
            const std::string_view content = (*item)->slice(comment->content);
            const std::optional<Span> found = settingIn(content, assignment);
            if (!found) {
                continue;
            }
            const Span span = found->shifted(item->absolute(comment->content).begin);
            if (!value.empty()) {
                return source.slice(span) == wanted ? std::nullopt : std::optional(TextEdit{span, wanted});
            }
            const bool alone = content.find_first_not_of(settingSpace, content.find(settingMarker) +
                                                                           settingMarker.size()) == found->begin &&
                               content.find_first_not_of(settingSpace, found->end) == std::string_view::npos;
            return rewriting::removal(source, alone ? item->absolute(comment->span) : span);
        }
    }
    if (value.empty()) {
        return std::nullopt;
    }
    const Offset top = source.view().starts_with("\xEF\xBB\xBF") ? 3 : 0;
    const std::string comment = printComment(std::string(settingMarker) + " " + wanted, document.notation());
    return TextEdit{{top, top}, comment + std::string(source.lineEnding())};
}

} // namespace gls
