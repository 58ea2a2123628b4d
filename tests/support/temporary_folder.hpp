#pragma once

#include <string>

namespace gls::test {

/// A folder that is removed with this object.
class TemporaryFolder {
  public:
    TemporaryFolder();
    ~TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;

    [[nodiscard]] const std::string& path() const { return path_; }
    /// Makes the file and any folders above it, and gives its path.
    std::string write(const std::string& name, const std::string& bytes);

  private:
    std::string path_;
};

} // namespace gls::test
