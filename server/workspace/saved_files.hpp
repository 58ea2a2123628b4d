#pragma once

#include "analysis/document/document.hpp"
#include "server/platform/files.hpp"
#include "server/workspace/imports.hpp"

#include <map>

namespace gls {

/// The grammars on disk, named by URI. Each is read again only when it has changed.
class SavedFiles {
  public:
    /// Null if there is no such file, or it cannot be read.
    [[nodiscard]] std::shared_ptr<const SyntaxTree> syntaxOf(const std::string& uri);
    [[nodiscard]] static std::optional<std::string> textOf(const std::string& uri);
    [[nodiscard]] static std::vector<std::string> filesIn(const std::string& folderUri);
    [[nodiscard]] ImportSource importSource();
    void clear() { cache_.clear(); }

  private:
    struct Cached {
        std::optional<platform::FileStamp> stamp;
        std::shared_ptr<const SyntaxTree> syntax;
    };

    std::map<std::string, Cached> cache_;
};

} // namespace gls
