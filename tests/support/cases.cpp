#include "tests/support/cases.hpp"

#include <nlohmann/json.hpp>

#include <fstream>
#include <sstream>

namespace gls::test {

std::string readFile(const std::string& path) {
    const std::ifstream file(path, std::ios::binary);
    if (!file) {
        throw std::runtime_error("cannot read " + path + "; tests run in the project's root");
    }
    std::ostringstream text;
    text << file.rdbuf();
    return text.str();
}

std::vector<nlohmann::json> readJsonLines(const std::string& path) {
    std::vector<nlohmann::json> objects;
    std::istringstream lines(readFile(path));
    for (std::string line; std::getline(lines, line);) {
        objects.push_back(nlohmann::json::parse(line));
    }
    return objects;
}

std::vector<nlohmann::json> allCases() {
    std::vector<nlohmann::json> cases;
    for (const std::string name : {"papers", "edges", "random"}) {
        for (nlohmann::json& entry : readJsonLines("tests/data/cases/" + name + ".jsonl")) {
            cases.push_back(std::move(entry));
        }
    }
    return cases;
}

} // namespace gls::test
