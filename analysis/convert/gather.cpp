#include "analysis/convert/character_sets.hpp"
#include "analysis/convert/draft.hpp"
#include "analysis/findings/wording.hpp"
#include "analysis/sets/sets.hpp"
#include "analysis/support/components.hpp"

#include <algorithm>
#include <set>

namespace gls::convert {
namespace {

const Pattern* positionAt(const Pattern& pattern, Span span) {
    if (pattern.kind == Pattern::Kind::Position) {
        return pattern.span == span ? &pattern : nullptr;
    }
    for (const Pattern& child : pattern.children) {
        if (const Pattern* found = child.span.contains(span) ? positionAt(child, span) : nullptr) {
            return found;
        }
    }
    return nullptr;
}

/// The words of `<some prose>`, `? some prose ?` or `!! some prose`.
std::string withoutDelimiters(std::string_view text) {
    constexpr std::string_view delimiters = "<>?! \t";
    const std::size_t begin = std::min(text.find_first_not_of(delimiters), text.size());
    return std::string(text.substr(begin, text.find_last_not_of(delimiters) + 1 - begin));
}

class Gatherer {
  public:
    Gatherer(const Document& document, Target target)
        : grammar_(document.grammar()), sets_(document.sets()), traits_(document.notation().traits()),
          characterSets_(grammar_) {
        draft_.target = target;
        draft_.sourceFamily = traits_.family;
        draft_.characterLevel = traits_.characterLevel;
    }

    Draft run() {
        gatherRules();
        gatherLexicalRules();
        gatherDeclarations();
        for (const auto& [what, count] : dropped_) {
            draft_.notes.push_back("dropped " + counted(count, what.first) + what.second);
        }
        return std::move(draft_);
    }

  private:
    [[nodiscard]] bool to(Target target) const { return draft_.target == target; }
    [[nodiscard]] bool forGenerator() const { return to(Target::Bison) || to(Target::Antlr); }
    void drop(const std::string& noun, const std::string& remark = {}) { ++dropped_[{noun, remark}]; }

    [[nodiscard]] const Rule* ruleWithRole(SymbolId id, Rule::Role role) const {
        for (const ItemRef ref : grammar_.symbol(id).rules) {
            if (grammar_.item(ref)->rule->role == role) {
                return &*grammar_.item(ref)->rule;
            }
        }
        return nullptr;
    }

    NameId nameOf(SymbolId id) {
        const auto [found, fresh] = names_.try_emplace(id);
        if (!fresh) {
            return found->second;
        }
        const Symbol& symbol = grammar_.symbol(id);
        Entry entry{.kind = Entry::Kind::Token, .wanted = symbol.name, .alias = symbol.declared.aliasText};
        if (symbol.name.starts_with('<') || symbol.form == SymbolRef::Form::Prose) {
            entry.wanted = withoutDelimiters(symbol.form == SymbolRef::Form::Prose ? symbol.key : symbol.name);
        }
        if (grammar_.isNonterminal(id)) {
            entry = {.wanted = entry.wanted,
                     .nullable = sets_.nullable(id),
                     .onlyEmpty = sets_.onlyEmpty(id),
                     .reachedInSource = sets_.reachable(id)};
        } else if (id == endOfInput) {
            entry = {.kind = Entry::Kind::End, .wanted = "EOF"};
        } else if (symbol.form == SymbolRef::Form::Prose) {
            entry.prose = entry.wanted;
        } else if (const Rule* opaque = ruleWithRole(id, Rule::Role::Opaque)) {
            const std::vector<Expr>& parts = opaque->alternatives[0].body.children;
            entry.prose = parts.empty() ? "" : withoutDelimiters(parts[0].symbol.key);
        } else if (symbol.form == SymbolRef::Form::Word && traits_.family == "bnf") {
            entry.kind = Entry::Kind::Word;
        } else if (symbol.form == SymbolRef::Form::Name && symbol.rules.empty() && !symbol.declared.token) {
            undefined_.insert(symbol.name);
        }
        if (!entry.alias.empty() && to(Target::Bnf)) {
            drop("token text", "; tokens keep their names");
        }
        return found->second = draft_.add(std::move(entry));
    }

    Term termOf(SymbolId id) {
        const Symbol& symbol = grammar_.symbol(id);
        if (!symbol.declared.members.empty()) {
            return anyTokenOf(symbol.declared.members);
        }
        if (id == endOfInput && !to(Target::Antlr)) {
            drop("mention", " of the end of input");
            return {};
        }
        if (grammar_.isNonterminal(id)) {
            return forGenerator() && !sets_.productive(id) ? impossible() : named(nameOf(id));
        }
        if (symbol.form != SymbolRef::Form::Literal) {
            return named(nameOf(id));
        }
        Term text = literal(symbol.key.substr(1));
        text.spelling = symbol.name;
        return text;
    }

    Term anyTokenOf(const std::vector<SymbolId>& tokens) {
        std::vector<Term> options;
        options.reserve(tokens.size());
        draft_.spend(tokens.size());
        for (const SymbolId token : tokens) {
            options.push_back(termOf(token));
        }
        return choice(std::move(options));
    }

    Term mentionOf(const Expr& expr) {
        const bool isLiteral = expr.symbol.form == SymbolRef::Form::Literal;
        const std::optional<SymbolId> id = grammar_.resolve(expr.symbol);
        const bool aliased = id && grammar_.symbol(*id).form != SymbolRef::Form::Literal && !traits_.characterLevel;
        if (id && (!isLiteral || (aliased && production_))) {
            return production_ ? termOf(*id) : named(nameOf(*id));
        }
        Term text = literal(std::string(expr.symbol.literalText()));
        text.ignoresCase = expr.ignoresCase;
        text.spelling = expr.symbol.spelling;
        return text;
    }

    Term exceptionOf(const Expr& expr) {
        if (to(Target::Ebnf)) {
            return {.kind = Term::Kind::Except, .children = {termOf(expr.children[0]), termOf(expr.children[1])}};
        }
        if (std::optional<CharSet> characters = characterSets_.of(expr)) {
            return anyOf(std::move(*characters));
        }
        drop("exception", ": A - B became A, which matches more");
        return termOf(expr.children[0]);
    }

    Term termOf(const Expr& expr) {
        std::vector<Term> children;
        switch (expr.kind) {
        case Expr::Kind::Sequence:
        case Expr::Kind::Choice:
        case Expr::Kind::Repeat:
            for (const Expr& child : expr.children) {
                children.push_back(termOf(child));
            }
            return rebuilt({.kind = expr.kind == Expr::Kind::Sequence ? Term::Kind::Sequence
                                    : expr.kind == Expr::Kind::Choice ? Term::Kind::Choice
                                                                      : Term::Kind::Repeat,
                            .lazy = expr.lazy && to(Target::Antlr),
                            .min = expr.min,
                            .max = expr.max},
                           std::move(children));
        case Expr::Kind::Symbol:
            return mentionOf(expr);
        case Expr::Kind::Characters:
            return anyOf(expr.characters);
        case Expr::Kind::AnyTokenExcept:
            return wildcardOf(expr);
        case Expr::Kind::Except:
            return exceptionOf(expr);
        case Expr::Kind::Action:
            drop("action");
            break;
        case Expr::Kind::Annotation:
            if (expr.text.starts_with('{') || expr.text.starts_with("%?") || expr.text == "&") {
                drop("predicate", ", so more may match");
            } else if (expr.text.starts_with("->") && to(Target::Antlr)) {
                command_ = expr.text.find("skip") != std::string::npos ? "skip" : "channel(HIDDEN)";
            } else if (!expr.text.starts_with("%prec") && (traits_.generator != Generator::Lemon)) {
                drop("annotation");
            }
            break;
        case Expr::Kind::Empty:
            break;
        }
        return {};
    }

    Term wildcardOf(const Expr& expr) {
        if (production_ && !pattern_) {
            pattern_ = grammar_.pattern(*production_);
        }
        const Pattern* position = pattern_ ? positionAt(*pattern_, expr.span) : nullptr;
        return anyTokenOf(position != nullptr ? position->symbols : std::vector{otherTerminal});
    }

    /// Lemon goes by a production's first token with a precedence, and Bison by its last token.
    std::optional<Term> precedenceOf(const Alternative& alternative) {
        std::optional<SymbolId> token =
            alternative.precedence ? grammar_.resolve(*alternative.precedence) : std::nullopt;
        if (!token && traits_.generator == Generator::Lemon) {
            forEachExpr(alternative.body, [&](const Expr& expr) {
                const auto id =
                    expr.kind == Expr::Kind::Symbol && !token ? grammar_.resolve(expr.symbol) : std::nullopt;
                token = id && grammar_.symbol(*id).declared.precedence > 0 ? id : token;
            });
        }
        return token && *token != endOfInput && !grammar_.isNonterminal(*token) ? std::optional(termOf(*token))
                                                                                : std::nullopt;
    }

    void gatherRules() {
        for (const SymbolId start : sets_.starts()) {
            if (grammar_.isNonterminal(start) && (!forGenerator() || sets_.productive(start))) {
                draft_.starts.push_back(nameOf(start));
            }
        }
        if (draft_.starts.empty()) {
            throw ConversionError(grammar_.nonterminals().empty() ? "there is no rule to convert"
                                                                  : "the start symbol derives no sentence");
        }
        for (const SymbolId id : grammar_.nonterminals()) {
            if (forGenerator() && !sets_.productive(id)) {
                drop("rule", " from which no sentence can be derived");
            } else {
                nameOf(id);
            }
        }
        for (const ProductionId production : grammar_.productions()) {
            const SymbolId left = grammar_.production(production).left;
            production_ = production;
            pattern_.reset();
            const Alternative& alternative = grammar_.alternative(production);
            Term body = termOf(alternative.body);
            if (!body.isImpossible() && (!forGenerator() || sets_.productive(left))) {
                draft_[nameOf(left)].options.push_back(
                    {std::move(body), to(Target::Bison) ? precedenceOf(alternative) : std::nullopt});
            }
        }
        production_.reset();
        pattern_.reset();
        if (!undefined_.empty()) {
            draft_.notes.push_back("took " + counted(undefined_.size(), "undefined name") + " for terminals, such as " +
                                   *undefined_.begin());
        }
    }

    /// A lexer with modes, or one whose commands change a token's type, has no match in a combined grammar.
    [[nodiscard]] static bool isPortable(const Rule& rule) {
        bool portable = true;
        for (const Alternative& alternative : rule.alternatives) {
            forEachExpr(alternative.body, [&](const Expr& expr) {
                const auto has = [&](std::string_view word) { return expr.text.find(word) != std::string::npos; };
                const bool command = expr.kind == Expr::Kind::Annotation && expr.text.starts_with("->");
                portable = portable && !(command && (has("Mode") || has("mode") || has("type") || has("more")));
            });
        }
        return portable;
    }

    void gatherLexicalRules() {
        std::vector<std::pair<SymbolId, const Rule*>> rules;
        bool portable = to(Target::Ebnf) || to(Target::Antlr);
        std::set<SymbolId> seen;
        for (FileIndex file = 0; file <= grammar_.dependencies().size(); ++file) {
            for (const PlacedItem& item : grammar_.file(file).items()) {
                const bool lexical =
                    item->rule && (item->rule->role == Rule::Role::Lexical || item->rule->role == Rule::Role::Fragment);
                const std::optional<SymbolId> id = lexical ? grammar_.resolve(item->rule->name) : std::nullopt;
                if (id && *id != endOfInput && !grammar_.isNonterminal(*id) && seen.insert(*id).second) {
                    rules.emplace_back(*id, &*item->rule);
                    portable = portable && (!to(Target::Antlr) || isPortable(*item->rule));
                }
                portable = portable && std::none_of(item->declarations.begin(), item->declarations.end(),
                                                    [&](const Declaration& one) {
                                                        return one.name == "mode" && to(Target::Antlr);
                                                    });
            }
        }
        const std::vector<bool> used = draft_.reachedFrom(draft_.starts);
        for (const auto& [id, rule] : rules) {
            if (!portable) {
                drop("lexical rule", "; tokens keep their names");
                continue;
            }
            const NameId name = nameOf(id);
            Entry& entry = draft_[name];
            entry.kind = Entry::Kind::Lexical;
            entry.fragment = traits_.generator == Generator::Antlr ? rule->role == Rule::Role::Fragment
                                                                   : indexOf(name) >= used.size();
            command_.clear();
            for (const Alternative& alternative : rule->alternatives) {
                entry.options.push_back({termOf(alternative.body)});
            }
            entry.command = command_;
            draft_.lexicalOrder.push_back(name);
        }
        if (to(Target::Antlr)) {
            keepOnlyCompleteTokens();
        }
    }

    /// ANTLR refuses a lexer rule that uses anything but lexer rules, and left recursion among them.
    void keepOnlyCompleteTokens() {
        IndexedBy<NameId, std::vector<NameId>> uses(draft_.size());
        for (const NameId id : draft_.lexicalOrder) {
            collectNames(draft_.bodyOf(id), uses[id]);
        }
        Components<NameId> components;
        components.find(draft_.lexicalOrder, draft_.size(),
                        [&](NameId id) -> const std::vector<NameId>& { return uses[id]; });
        for (std::size_t index = 0; index < components.size(); ++index) {
            const std::span<const NameId> members = components[index];
            const auto isComplete = [&](NameId id) {
                const Term body = draft_.bodyOf(id);
                return !body.isEmpty() && !body.isImpossible() &&
                       std::all_of(uses[id].begin(), uses[id].end(), [&](NameId use) {
                           const bool recursive = members.size() > 1 || use == id;
                           return draft_[use].kind == Entry::Kind::End ||
                                  (draft_[use].kind == Entry::Kind::Lexical &&
                                   (!recursive || traits_.generator == Generator::Antlr));
                       });
            };
            if (draft_[members[0]].kind == Entry::Kind::Lexical &&
                !std::all_of(members.begin(), members.end(), isComplete)) {
                for (const NameId id : members) {
                    draft_[id].kind = Entry::Kind::Token;
                    draft_[id].options.clear();
                    drop("lexical rule", "; tokens keep their names");
                }
            }
        }
    }

    void gatherDeclarations() {
        for (const PlacedItem& item : grammar_.file(0).items()) {
            for (std::size_t i = 0; i < item->comments.size(); ++i) {
                drop("comment");
            }
            for (const Declaration& declaration : item->declarations) {
                gatherDeclaration(declaration);
            }
            if (!item->foreignText.empty() && !item->rule && item->declarations.empty()) {
                drop("passage", " of code or prose");
            }
        }
        for (std::size_t index = 0; index < grammar_.symbols().capacity(); ++index) {
            if (const Symbol& symbol = grammar_.symbol(idAt<SymbolId>(index));
                symbol.live && !symbol.characters.empty()) {
                draft_.classes.push_back(symbol.characters);
            }
        }
        std::sort(draft_.classes.begin(), draft_.classes.end());
    }

    void gatherDeclaration(const Declaration& declaration) {
        using Kind = Declaration::Kind;
        if (declaration.kind == Kind::Precedence && to(Target::Bison)) {
            Level level{declaration.associativity, {}};
            for (const DeclaredSymbol& token : declaration.symbols) {
                if (const auto id = grammar_.resolve(token.symbol);
                    id && *id != endOfInput && !grammar_.isNonterminal(*id)) {
                    level.tokens.push_back(termOf(*id));
                }
            }
            draft_.levels.push_back(std::move(level));
        } else if (declaration.kind == Kind::Precedence) {
            drop("precedence level", ", so the grammar may be ambiguous");
        } else if (declaration.kind == Kind::Fallback || declaration.kind == Kind::Wildcard) {
            drop("fallback or wildcard declaration", ", so less may match");
        } else if (declaration.kind == Kind::Option || declaration.kind == Kind::Type) {
            drop("declaration", " of options, types or code");
        }
    }

    const Grammar& grammar_;
    const Sets& sets_;
    const NotationTraits& traits_;
    CharacterSets characterSets_;
    Draft draft_;
    std::map<SymbolId, NameId> names_;
    /// By a noun and what follows it in the note.
    std::map<std::pair<std::string, std::string>, std::size_t> dropped_;
    std::set<std::string> undefined_;
    /// The production being read; none within a lexical rule.
    std::optional<ProductionId> production_;
    std::optional<Pattern> pattern_;
    std::string command_;
};

} // namespace

Draft gather(const Document& document, Target target) {
    return Gatherer(document, target).run();
}

} // namespace gls::convert
