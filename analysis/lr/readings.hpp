#pragma once

#include "analysis/lr/lr_analysis.hpp"
#include "analysis/plain/plain_sets.hpp"

namespace gls::lr {

/// Finds, for the tokens that a state shifts, the items that lead to them from its kernel.
class ShiftSources {
  public:
    explicit ShiftSources(const Machine& machine);

    /// The item that has `token` next.
    ItemIndex shifter(LrStateId state, PlainSymbolId token) { return find(state, token).item; }
    /// The kernel item whose next symbol begins with that item.
    ItemIndex root(LrStateId state, PlainSymbolId token) { return find(state, token).root; }
    /// From the shifter up to the root.
    std::vector<ItemIndex> chain(LrStateId state, PlainSymbolId token);

  private:
    struct Source {
        ItemIndex item = 0;
        ItemIndex root = 0;
        std::uint64_t round = 0;
    };

    const Source& find(LrStateId state, PlainSymbolId symbol);

    const Machine* machine_;
    IndexedBy<PlainSymbolId, Source> sources_;
    LrStateId state_ = noState;
    std::uint64_t round_ = 0;
    std::size_t work_ = 0;
};

/// How the parser understands `path` if it reduces: `[S: if e [S: if e S] • else S]`.
[[nodiscard]] std::string reduceReading(const Machine& machine, const PlainSets& sets, const Path& path,
                                        PlainProductionId production, PlainSymbolId token);

/// The same if it shifts by this chain of items: `if e [S: if e S • else S]`.
[[nodiscard]] std::string shiftReading(const Machine& machine, const PlainSets& sets, const Path& path,
                                       std::span<const ItemIndex> chain, PlainSymbolId token);

/// The cheapest symbols that make `path` a sentential form, `$end` included.
[[nodiscard]] std::vector<PlainSymbolId> completion(const Machine& machine, const Path& path);

} // namespace gls::lr
