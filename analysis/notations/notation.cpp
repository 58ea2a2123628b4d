#include "analysis/notations/notation.hpp"

#include "analysis/notations/common/spelling.hpp"

namespace gls {

std::string Notation::spellCharacters(const CharSet& characters) const {
    return textual::bracketedClass(characters, [](char32_t character) { return "#x" + textual::inHex(character, 1); });
}

} // namespace gls
