#include "analysis/notations/generators.hpp"

#include "analysis/notations/bison/bison.hpp"

namespace gls {

const std::vector<const Notation*>& generatorNotations() {
    static const std::vector<const Notation*> notations{&bisonNotation()};
    return notations;
}

bool hasGeneratorExtension(std::string_view fileName) {
    return fileName.ends_with(".y") || fileName.ends_with(".yy");
}

std::optional<Detection> detectGenerator(std::string_view fileName, std::string_view sample, std::string_view setting) {
    if (setting == "bison" || (setting.empty() && (hasGeneratorExtension(fileName) || sample.starts_with('%')))) {
        return Detection{&bisonNotation()};
    }
    return std::nullopt;
}

} // namespace gls
