#include "analysis/grammar/alphabet.hpp"

#include "analysis/support/lists.hpp"
#include "analysis/text/unicode.hpp"

#include <utility>

namespace gls {

namespace {

bool isLiteralNode(const Expr& expr) {
    return expr.kind == Expr::Kind::Symbol && expr.symbol.form == SymbolRef::Form::Literal && !expr.symbol.key.empty();
}

CharSet asWritten(char32_t character, const Expr& literal) {
    const CharSet set(character, character);
    return literal.ignoresCase ? set.inBothCases() : set;
}

} // namespace

std::optional<CharSet> singleCharacterOf(const Expr& literal) {
    if (!isLiteralNode(literal)) {
        return std::nullopt;
    }
    const DecodedCharacter first = firstCharacter(literal.symbol.literalText());
    if (first.length == 0 || first.length != literal.symbol.literalText().size()) {
        return std::nullopt;
    }
    return asWritten(first.value, literal);
}

std::vector<CharSet> charactersOf(const Expr& literal) {
    std::vector<CharSet> characters;
    for (std::string_view rest = literal.symbol.literalText(); !rest.empty();) {
        const DecodedCharacter next = firstCharacter(rest);
        characters.push_back(asWritten(next.value, literal));
        rest.remove_prefix(next.length);
    }
    return characters;
}

void Alphabet::count(const Expr& expr, bool characterLevel, int by) {
    if (expr.kind == Expr::Kind::Characters) {
        classesWritten_ += by;
        count(expr.characters, expr.text, by);
    } else if (expr.kind == Expr::Kind::Except) {
        classesWritten_ += by;
    } else if (const std::optional<CharSet> single = singleCharacterOf(expr)) {
        classesWritten_ += characterLevel ? by : 0;
        count(*single, expr.symbol.spelling, by);
    } else if (characterLevel && isLiteralNode(expr)) {
        classesWritten_ += by;
        for (const CharSet& character : charactersOf(expr)) {
            count(character, {}, by);
        }
    }
}

void Alphabet::count(const CharSet& characters, const std::string& spelling, int by) {
    std::map<std::string, int>& spellings = spellings_[characters];
    const int count = spellings[spelling] += by;
    changed_ = changed_ || count == 0 || count == by;
    if (count == 0) {
        spellings.erase(spelling);
    }
    if (spellings.empty()) {
        spellings_.erase(characters);
    }
}

bool Alphabet::takeChanged() {
    const bool inUse = classesWritten_ > 0;
    const bool changed = std::exchange(changed_, false);
    return std::exchange(wasInUse_, inUse) != inUse || (inUse && changed);
}

std::vector<CharSet> Alphabet::split() const {
    if (classesWritten_ == 0) {
        return {};
    }
    std::vector<const CharSet*> sets;
    sets.reserve(spellings_.size());
    for (const auto& entry : spellings_) {
        sets.push_back(&entry.first);
    }
    std::vector<char32_t> cuts;
    for (const CharSet* set : sets) {
        for (const CharSet::Range& range : set->ranges()) {
            cuts.push_back(range.first);
            cuts.push_back(range.last + 1);
        }
    }
    sortAndDeduplicate(cuts);

    // Each set moves the pieces that it covers into new groups. Group 0 is what no set covers.
    std::vector<std::size_t> groupOf(cuts.size());
    std::size_t groups = 1;
    for (const CharSet* set : sets) {
        std::map<std::size_t, std::size_t> moved;
        for (const CharSet::Range& range : set->ranges()) {
            for (auto cut = std::lower_bound(cuts.begin(), cuts.end(), range.first); *cut <= range.last; ++cut) {
                std::size_t& group = groupOf[static_cast<std::size_t>(cut - cuts.begin())];
                const auto [target, isNew] = moved.try_emplace(group, groups);
                groups += isNew ? 1 : 0;
                group = target->second;
            }
        }
    }

    std::vector<CharSet> classes;
    std::map<std::size_t, std::size_t> classOf;
    for (std::size_t piece = 0; piece < cuts.size(); ++piece) {
        if (groupOf[piece] != 0) {
            const std::size_t index = classOf.try_emplace(groupOf[piece], classes.size()).first->second;
            classes.resize(classOf.size());
            classes[index].add(cuts[piece], cuts[piece + 1] - 1);
        }
    }
    return classes;
}

std::string_view Alphabet::spelling(const CharSet& characters) const {
    if (const auto found = spellings_.find(characters); found != spellings_.end()) {
        for (const auto& entry : found->second) {
            if (!entry.first.empty()) {
                return entry.first;
            }
        }
    }
    return {};
}

} // namespace gls
