#pragma once

#include "analysis/parsing/lexical_rules.hpp"
#include "analysis/support/cancellation.hpp"

#include <set>

namespace gls {

/// How to settle what the longest match leaves open.
struct SplitChoices {
    /// A token's name is that token, even if a lexical rule matches it too.
    bool preferNames = false;
    /// At these offsets only one character is read.
    std::set<Offset> singleCharacters = {};
};

struct SplitInput {
    /// The last is `$end`. If some text matches nothing, it is the one before, and the rest is left out.
    std::vector<InputToken> tokens;
    /// `preferNames` would give other tokens.
    bool hidesNames = false;
};

/// Splits text into a grammar's terminals, longest match first.
class Tokenizer {
  public:
    /// This and `split` throw ParseLimitReached.
    explicit Tokenizer(const Grammar& grammar);

    [[nodiscard]] SplitInput split(std::string_view input, const SplitChoices& choices = {},
                                   Cancellation cancellation = {});
    /// Some terminals are classes of characters, which could also spell a longer literal.
    [[nodiscard]] bool hasClasses() const { return hasClasses_; }

  private:
    /// Of two matches of one length, the earlier kind wins.
    enum class Source : std::uint8_t { Literal, LexicalRule, Name, Guess, Usual };

    struct Candidate {
        Source source = Source::Literal;
        std::uint32_t rank = 0;
        LexicalAction action;
    };

    void addTerminal(SymbolId id);
    /// Completes the pattern that was just built.
    void add(TextAutomaton::NodeId start, Source source, SymbolId symbol, std::uint32_t rank = 0);
    void addText(std::string_view text, Source source, SymbolId symbol);
    std::uint32_t startOf(const std::string& mode);
    std::optional<TextAutomaton::Match> choose(std::string_view text, bool preferNames, bool& hidesNames) const;

    const Grammar* grammar_;
    TextAutomaton automaton_;
    /// One for each pattern.
    std::vector<Candidate> candidates_;
    std::map<std::string, std::vector<TextAutomaton::NodeId>> patternsByMode_;
    std::vector<TextAutomaton::NodeId> patternsOfAllModes_;
    std::map<std::string, std::uint32_t> starts_;
    std::set<SymbolId> lexical_;
    std::vector<TextAutomaton::Match> matches_;
    bool hasClasses_ = false;
};

} // namespace gls
