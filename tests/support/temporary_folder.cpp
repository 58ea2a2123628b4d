#include "tests/support/temporary_folder.hpp"

#include <filesystem>
#include <fstream>
#include <random>

namespace gls::test {

TemporaryFolder::TemporaryFolder() {
    const std::filesystem::path parent = std::filesystem::canonical(std::filesystem::temp_directory_path());
    do {
        path_ = (parent / ("grammar-ls-test-" + std::to_string(std::random_device{}()))).generic_string();
    } while (!std::filesystem::create_directory(path_));
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::string TemporaryFolder::write(const std::string& name, const std::string& bytes) {
    const std::filesystem::path file = path_ + "/" + name;
    std::filesystem::create_directories(file.parent_path());
    std::ofstream(file, std::ios::binary) << bytes;
    return file.generic_string();
}

} // namespace gls::test
