#include "server/workspace/settings_file.hpp"

#include "analysis/text/encoding.hpp"
#include "server/platform/files.hpp"
#include "server/workspace/glob.hpp"
#include "server/workspace/limits.hpp"

// Some malformed files fail an assertion of toml++ just before its parser would report them. With NDEBUG
// it lets the compiler assume each one, so they are kept, and made to do nothing.
#pragma push_macro("NDEBUG")
#undef NDEBUG
#define TOML_ASSERT(condition) static_cast<void>(0)
#define TOML_ENABLE_FORMATTERS 0
#include <toml++/toml.h>
#pragma pop_macro("NDEBUG")

#include <algorithm>
#include <map>

namespace gls {
namespace {

std::string placeIn(const toml::source_region& region) {
    return *region.path + ":" + std::to_string(region.begin.line);
}

void readSetting(std::string_view name, const toml::node& node, CheckedSettings& result) {
    std::vector<std::string> values;
    bool allText = true;
    const auto add = [&](const toml::node& value) {
        allText = allText && value.is_string();
        values.push_back(value.value_or(std::string()));
    };
    if (const toml::array* list = node.as_array()) {
        std::for_each(list->begin(), list->end(), add);
    } else {
        add(node);
    }
    if (allText) {
        result.set(name, values, placeIn(node.source()));
    } else {
        result.problems.push_back(placeIn(node.source()) + ": " + std::string(name) +
                                  " must be a string or a list of strings");
    }
}

CheckedSettings readSettings(const toml::table& file, std::string_view relativePath) {
    CheckedSettings result;
    std::map<toml::source_index, const toml::table*> sections;
    for (const auto& [key, node] : file) {
        if (!node.is_table()) {
            readSetting(key.str(), node, result);
        } else if (matchesGlob(key.str(), relativePath)) {
            sections[node.source().begin.line] = node.as_table();
        }
    }
    for (const auto& [line, section] : sections) {
        for (const auto& [key, node] : *section) {
            readSetting(key.str(), node, result);
        }
    }
    return result;
}

CheckedSettings readSettingsFile(const std::string& path, std::string_view relativePath) {
    try {
        return readSettings(toml::parse(decodeText(platform::readBytes(path)).text, path), relativePath);
    } catch (const toml::parse_error& error) {
        return {.problems = {placeIn(error.source()) + ": " + std::string(error.description())}};
    } catch (const platform::FileError& error) {
        return {.problems = {error.what()}};
    }
}

} // namespace

void CheckedSettings::set(std::string_view name, const std::vector<std::string>& values, const std::string& where) {
    Settings::Names names;
    for (const std::string& value : values) {
        for (std::size_t begin = value.find_first_not_of(", "); begin != std::string::npos;) {
            const std::size_t end = value.find(',', begin);
            const std::string item = value.substr(begin, end - begin);
            names.push_back(item.substr(0, item.find_last_not_of(' ') + 1));
            begin = value.find_first_not_of(", ", end);
        }
    }
    if (names.empty()) {
        return;
    }
    Settings stronger;
    if (const auto problem = stronger.set(name, std::move(names))) {
        problems.push_back(where + ": " + *problem);
    } else {
        settings = stronger.over(settings);
    }
}

CheckedSettings settingsFromFile(const std::string& absolutePath) {
    // On Windows, `//host/share` is as far up as a path goes.
    const std::size_t top = absolutePath.starts_with("//") ? absolutePath.find('/', 2) + 1 : 0;
    for (std::size_t slash = absolutePath.rfind('/'); slash != std::string::npos && slash >= top;
         slash = slash == 0 ? std::string::npos : absolutePath.rfind('/', slash - 1)) {
        const std::string path = absolutePath.substr(0, slash + 1).append(settingsFileName);
        if (const auto stamp = platform::stampOf(path)) {
            if (stamp->size > limits::settingsFileBytes) {
                return {.problems = {path + " is past the size limit of " +
                                     std::to_string(limits::settingsFileBytes >> 10U) + " KB"}};
            }
            return readSettingsFile(path, std::string_view(absolutePath).substr(slash + 1));
        }
    }
    return {};
}

} // namespace gls
