// The input is a file name, a line end and a grammar, in which the bytes 1 to 4 mark places. The text between two
// marks is typed in, piece by piece, and deleted again. After each edit the analysis must equal a fresh one.

#include "tests/fuzz/input.hpp"
#include "tests/support/snapshot.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace gls;
    std::string text = fuzz::asText(data, size);
    const std::string name = fuzz::takeFileName(text);

    constexpr std::size_t mostEdits = 4;
    std::vector<TextEdit> insertions;
    std::string base;
    bool inside = false;
    for (const char c : text) {
        if (c >= 1 && c <= 4 && (inside || insertions.size() < mostEdits)) {
            inside = !inside;
            if (inside) {
                insertions.push_back({{static_cast<Offset>(base.size()), static_cast<Offset>(base.size())}, {}});
            }
        } else {
            (inside ? insertions.back().text : base) += c;
        }
    }

    Document document(name, base);
    const auto apply = [&](const TextEdit& edit) {
        document.edit(edit);
        fuzz::require(test::snapshotOf(document) == test::freshSnapshotOf(document), "an edit gives a fresh analysis");
    };
    // Later ones first, and then earlier ones first, so that each finds its place unmoved.
    for (auto insertion = insertions.rbegin(); insertion != insertions.rend(); ++insertion) {
        apply(*insertion);
    }
    for (const TextEdit& insertion : insertions) {
        apply({{insertion.span.begin, insertion.span.begin + static_cast<Offset>(insertion.text.size())}, {}});
    }
    return 0;
}
