#include "analysis/rewrite/sweep.hpp"

#include "analysis/rewrite/edits.hpp"
#include "analysis/rewrite/health.hpp"
#include "analysis/rewrite/limits.hpp"
#include "analysis/support/lists.hpp"

namespace gls::rewriting {
namespace {

class Sweeper {
  public:
    Sweeper(Document& document, Cancellation cancellation)
        : document_(document), bench_(document), cancellation_(cancellation) {
        // Without a generator to please, a rewrite that reads back can do no harm.
        if (document.notation().traits().generator != Generator::None) {
            health_.emplace(document, true, cancellation);
        }
    }

    void sweep(const Rewrite& rewrite) {
        std::vector<std::string> refusals;
        bool changed = true;
        for (std::size_t round = 0; changed && round < limits::sweepRounds; ++round) {
            changed = false;
            refusals.clear();
            sizeRefusals_ = 0;
            if (rewrite.batches && round == 0) {
                applyInBatches(rewrite);
            }
            const std::size_t size = document_.grammar().productions().size();
            for (const std::string& key : ruleKeys()) {
                for (bool fresh = round == 0; applyTo(key, rewrite, fresh, refusals); fresh = false) {
                    changed = true;
                }
                if (refusals.size() * size > limits::sweepRefusalWork || sizeRefusals_ >= limits::sweepSizeRefusals) {
                    refusals.emplace_back("The other rules were not tried, after so many refusals");
                    changed = false;
                    break;
                }
            }
        }
        if (changed) {
            refusals.push_back("It was stopped at the limit of " + std::to_string(limits::sweepRounds) + " rounds");
        }
        revision.left.insert(revision.left.end(), refusals.begin(), refusals.end());
    }

    Revision revision;

  private:
    [[nodiscard]] std::vector<std::string> ruleKeys() const {
        std::vector<std::string> keys;
        for (const SymbolId symbol : document_.grammar().nonterminals()) {
            keys.push_back(document_.grammar().symbol(symbol).key);
        }
        return keys;
    }

    [[nodiscard]] Proposals proposalsFor(const std::string& key, const Rewrite& rewrite) const {
        Proposals proposals;
        if (const auto symbol = document_.grammar().symbols().find(key);
            symbol && isLocalRule(document_.grammar(), *symbol)) {
            const Offset name = document_.grammar().definition(*symbol)->span.begin;
            rewrite.propose(Site(document_, {name, name}), proposals);
        }
        return proposals;
    }

    /// Each edit costs as much as the file is long, so a long one is edited many rules at a time. A batch that is
    /// refused is left for one rule at a time.
    void applyInBatches(const Rewrite& rewrite) {
        constexpr std::size_t batchSize = 256;
        const std::vector<std::string> keys = ruleKeys();
        for (std::size_t first = 0; keys.size() > batchSize && first < keys.size(); first += batchSize) {
            cancellation_.throwIfRequested();
            std::vector<std::string> steps;
            const auto writeAll = [&](Draft& draft) {
                for (std::size_t i = first; i < std::min(first + batchSize, keys.size()); ++i) {
                    const Proposals proposals = proposalsFor(keys[i], rewrite);
                    try {
                        if (!proposals.empty()) {
                            proposals[0].write(draft);
                            steps.push_back(stepOf({&rewrite, proposals[0].title, proposals[0].caveat}));
                        }
                    } catch (const NoChange&) {
                        continue;
                    }
                }
            };
            std::optional<Candidate> batch = written(document_, rewrite, {{}, writeAll});
            if (batch && batch->tooLarge) {
                return;
            }
            if (batch && batch->refusal.empty() && commit(*batch)) {
                appendAll(revision.steps, steps);
            }
        }
    }

    [[nodiscard]] std::vector<Candidate> candidatesFor(const std::string& key, const Rewrite& rewrite,
                                                       bool fresh) const {
        std::vector<Candidate> candidates;
        for (const Proposal& proposal : proposalsFor(key, rewrite)) {
            if (proposal.speculative || (proposal.diverges && !fresh)) {
                continue;
            }
            // A rewrite that substitutes first does all that the plain one does.
            if (auto candidate = written(document_, rewrite, proposal)) {
                candidates.insert(proposal.diverges ? candidates.begin() : candidates.end(), std::move(*candidate));
            }
        }
        return candidates;
    }

    bool applyTo(const std::string& key, const Rewrite& rewrite, bool fresh, std::vector<std::string>& refusals) {
        cancellation_.throwIfRequested();
        std::vector<Candidate> candidates = candidatesFor(key, rewrite, fresh);
        for (Candidate& candidate : candidates) {
            if (candidate.refusal.empty() && commit(candidate)) {
                revision.steps.push_back(stepOf(candidate));
                return true;
            }
        }
        if (!candidates.empty()) {
            sizeRefusals_ += candidates[0].tooLarge ? 1 : 0;
            refusals.push_back(candidates[0].title + ": not done, because " + candidates[0].refusal);
        }
        return false;
    }

    bool commit(Candidate& candidate) {
        const std::string before(document_.source().view());
        try {
            if (health_) {
                health_ = examine(bench_, candidate, *health_, true, cancellation_);
            } else {
                bench_.attempt(candidate);
            }
        } catch (const Refusal& refusal) {
            candidate.refusal = refusal.what();
            bench_.restore();
            return false;
        }
        bench_.commit();
        revision.edits = composed(std::move(revision.edits), before, candidate.change.edits);
        return true;
    }

    Document& document_;
    Workbench bench_;
    Cancellation cancellation_;
    std::optional<Health> health_;
    std::size_t sizeRefusals_ = 0;
};

} // namespace

Revision applyEverywhere(Document& document, const std::vector<const Rewrite*>& rewrites, Cancellation cancellation) {
    Sweeper sweeper(document, cancellation);
    for (const Rewrite* rewrite : rewrites) {
        sweeper.sweep(*rewrite);
    }
    return std::move(sweeper.revision);
}

} // namespace gls::rewriting
