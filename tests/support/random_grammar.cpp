#include "tests/support/random_grammar.hpp"

#include <vector>

namespace gls::test {

namespace {

class GrammarMaker {
  public:
    GrammarMaker(Random& random, const GrammarShape& shape, bool regular)
        : random_(random), shape_(shape), regular_(regular), rules_(1 + random.below(shape.nonterminals)) {}

    std::string make() {
        std::vector<std::vector<std::string>> alternatives(rules_);
        for (std::size_t rule = 0; rule < rules_; ++rule) {
            const std::size_t count = 1 + random_.below(shape_.alternatives);
            for (std::size_t index = 0; index < count; ++index) {
                const bool grounded = shape_.proper && index == 0;
                alternatives[rule].push_back(alternative(rule, grounded ? rule + 1 : 0));
            }
            if (shape_.proper && rule > 0) {
                std::string& user = alternatives[random_.below(rule)].back();
                if (random_.percent(50)) {
                    user += " " + name(rule);
                } else {
                    user.insert(0, name(rule) + " ");
                }
            }
        }
        std::string text = regular_ ? "/* grammar-ls: start=S */\n" : "";
        for (std::size_t rule = 0; rule < rules_; ++rule) {
            if (shape_.empty && random_.percent(30)) {
                alternatives[rule].emplace_back(regular_ ? terminal() + "?" : "ε");
            }
            text += name(rule) + (regular_ ? " ::= " : " -> ");
            for (std::size_t index = 0; index < alternatives[rule].size(); ++index) {
                text += (index == 0 ? "" : " | ") + alternatives[rule][index];
            }
            text += '\n';
        }
        return text;
    }

  private:
    static std::string name(std::size_t rule) { return {rule == 0 ? 'S' : static_cast<char>('A' + rule - 1)}; }

    std::string terminal() {
        const std::string letter{static_cast<char>('a' + random_.below(shape_.terminals))};
        return regular_ ? "'" + letter + "'" : letter;
    }

    std::string symbol(std::size_t lowestRule) {
        if (lowestRule < rules_ && random_.percent(40)) {
            return name(lowestRule + random_.below(rules_ - lowestRule));
        }
        return terminal();
    }

    std::string factor(std::size_t lowestRule, int depth) {
        if (!regular_ || depth == 2 || !random_.percent(35)) {
            return symbol(lowestRule);
        }
        std::string inner = factor(lowestRule, depth + 1);
        if (random_.percent(60)) {
            inner += random_.percent(50) ? " | " : " ";
            inner += factor(lowestRule, depth + 1);
        }
        const std::vector<std::string> operators{"", "?", "*", "+"};
        return "( " + inner + " )" + random_.pick(operators);
    }

    std::string alternative(std::size_t rule, std::size_t lowestRule) {
        const std::size_t length = 1 + random_.below(shape_.length);
        std::string text = factor(shape_.proper && length == 1 ? rule + 1 : lowestRule, 0);
        for (std::size_t index = 1; index < length; ++index) {
            text += " " + factor(lowestRule, 0);
        }
        return text;
    }

    Random& random_;
    const GrammarShape& shape_;
    bool regular_;
    std::size_t rules_;
};

} // namespace

std::string randomBnf(Random& random, const GrammarShape& shape) {
    return GrammarMaker(random, shape, false).make();
}

std::string randomEbnf(Random& random, const GrammarShape& shape) {
    return GrammarMaker(random, shape, true).make();
}

} // namespace gls::test
