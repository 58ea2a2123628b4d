#include "tests/support/crowded_grammar.hpp"

#include "tests/support/random_grammar.hpp"

#include <vector>

namespace gls::test {

std::string crowdedGrammar(std::uint32_t seed) {
    Random random(seed);
    const auto below = [&](std::size_t bound) { return random.below(bound); };
    const std::string names = std::string("SABC").substr(0, 2 + below(3));
    const auto terminal = [&] { return std::string{' ', "aabbcd"[below(6)]}; };
    const auto terminals = [&](std::size_t count) {
        std::string text;
        for (; count > 0; --count) {
            text += terminal();
        }
        return text;
    };
    const auto around = [&](char name) {
        const std::string before = terminals(below(3));
        return before + std::string{' ', name} + terminals(before.empty() ? 1 : below(2));
    };

    const std::string shared = terminals(1 + below(2));
    std::vector<std::string> rules;
    for (const char name : names) {
        rules.push_back(std::string{name} + " ->" + (name != 'S' && below(2) == 0 ? shared : terminals(1 + below(3))));
    }
    for (std::size_t used = 1; used < names.size(); ++used) {
        std::string& user = rules[below(2) == 0 ? 0 : below(used)];
        user += " |" + (below(6) == 0 ? std::string{' ', names[used]} : around(names[used]));
    }
    for (std::size_t extra = below(3); extra > 0; --extra) {
        std::string& rule = rules[below(names.size())];
        rule += " |" + around(names[below(names.size())]);
        rule += below(4) == 0 ? std::string{' ', names[below(names.size())]} : "";
    }
    std::string text;
    for (const std::string& rule : rules) {
        text.append(rule).append("\n");
    }
    return text;
}

} // namespace gls::test
