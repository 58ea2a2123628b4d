#include "server/core/slow_check.hpp"

#include "analysis/findings/diagnose.hpp"
#include "server/workspace/limits.hpp"

#include <algorithm>
#include <chrono>
#include <thread>

namespace gls {

namespace {

/// A check of several megabytes would not end before the next keystroke, and would only take the
/// processor's caches from it. So that one first waits for a pause in the typing.
void awaitPause(std::size_t textBytes, Cancellation cancellation) {
    constexpr std::size_t slicesForEachMegabyte = 5;
    constexpr std::size_t mostSlices = 50;
    const std::size_t megabytes = textBytes >> 20U;
    for (std::size_t left = std::min(megabytes * slicesForEachMegabyte, mostSlices); left > 0; --left) {
        cancellation.throwIfRequested();
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    cancellation.throwIfRequested();
}

} // namespace

struct SlowCheck::Run {
    /// The only member that the worker reads.
    std::atomic<bool> cancelled = false;
    bool searchesAmbiguity = false;
    std::vector<Shift> shiftsSince;
    std::shared_ptr<Progress> progress;
};

SlowCheck::SlowCheck(OpenDocument& open, Workers& workers, std::function<std::shared_ptr<Progress>()> makeProgress,
                     OnResult onResult)
    : open_(&open), workers_(&workers), makeProgress_(std::move(makeProgress)), onResult_(std::move(onResult)) {}

void SlowCheck::follow(const OpenDocument::News& news) {
    if (news.surroundings) {
        revision_.reset();
        findings_.dropNotesInOtherFiles();
    }
    if (open_->failure() || !hasSlowChecks(open_->document())) {
        findings_ = {};
    }
    for (const Shift& shift : news.shifts) {
        findings_.follow(shift);
        if (run_) {
            run_->shiftsSince.push_back(shift);
        }
    }
}

void SlowCheck::update() {
    if (open_->failure() || !hasSlowChecks(open_->document())) {
        cancel();
        revision_.reset();
    } else if (revision_ != open_->document().revision()) {
        start(false);
    } else if (!run_ && !findings_.exact()) {
        start(true);
    }
}

void SlowCheck::start(bool searchAmbiguity) {
    cancel();
    revision_ = open_->document().revision();
    run_ = std::make_shared<Run>();
    run_->searchesAmbiguity = searchAmbiguity;
    run_->progress = makeProgress_();
    run_->progress->showIfSlow((searchAmbiguity ? "Explaining the conflicts of " : "Checking ") +
                               open_->document().fileName());
    workers_->submit([this, run = run_, snapshot = open_->snapshot(), searchAmbiguity](Replicas& replicas) {
        const DiagnoseOptions options{.cap = limits::editorFindings,
                                      .searchAmbiguity = searchAmbiguity,
                                      .cancellation = Cancellation(run->cancelled)};
        std::vector<Finding> findings;
        try {
            awaitPause(searchAmbiguity ? 0 : snapshot.text.base->size(), options.cancellation);
            replicas.use(snapshot, [&](const Document& replica) { findings = slowFindings(replica, options); });
        } catch (const std::exception& error) {
            findings = {failureFinding(error)};
        }
        // Once the run is cancelled, this object may be gone.
        return [this, run, findings = std::move(findings)]() mutable {
            if (!run->cancelled) {
                finish(std::move(findings));
            }
        };
    });
}

void SlowCheck::finish(std::vector<Finding> findings) {
    MovingFindings moved(std::move(findings));
    for (const Shift& shift : run_->shiftsSince) {
        moved.follow(shift);
    }
    const bool changed = moved.findings() != findings_.findings();
    findings_ = std::move(moved);
    if (!run_->searchesAmbiguity && !findings_.findings().empty()) {
        start(true);
    } else {
        cancel();
    }
    onResult_(changed);
}

void SlowCheck::cancel() {
    if (run_) {
        run_->progress->end();
    }
    abandon();
}

void SlowCheck::abandon() {
    if (run_) {
        run_->cancelled = true;
        run_.reset();
    }
}

} // namespace gls
