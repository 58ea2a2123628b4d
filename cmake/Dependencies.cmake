include(FetchContent)

# Uses the installed package if there is one, and else downloads the pinned release.
macro(gls_require package repository tag)
    find_package(${package} ${ARGN} QUIET)
    if(NOT ${package}_FOUND)
        FetchContent_Declare(${package} GIT_REPOSITORY https://github.com/${repository} GIT_TAG ${tag} GIT_SHALLOW ON)
        FetchContent_MakeAvailable(${package})
    endif()
endmacro()

find_package(Threads REQUIRED)
gls_require(nlohmann_json nlohmann/json v3.11.2 3.11)
gls_require(spdlog gabime/spdlog v1.10.0)
gls_require(CLI11 CLIUtils/CLI11 v2.1.2)
gls_require(tomlplusplus marzer/tomlplusplus v3.3.0)
if(GLS_TESTS)
    set(CATCH_BUILD_STATIC_LIBRARY ON)
    gls_require(Catch2 catchorg/Catch2 v2.13.10 2.13)
endif()

# For header-only libraries whose CMake package is missing, or differs from release to release.
function(gls_require_headers target header repository tag folder)
    find_path(${target}_INCLUDE_DIR ${header} PATH_SUFFIXES utf8cpp)
    set(include_dir ${${target}_INCLUDE_DIR})
    if(NOT include_dir)
        FetchContent_Declare(${target} GIT_REPOSITORY https://github.com/${repository} GIT_TAG ${tag} GIT_SHALLOW ON
                             SOURCE_SUBDIR headers-only)
        FetchContent_MakeAvailable(${target})
        set(include_dir ${${target}_SOURCE_DIR}/${folder})
    endif()
    add_library(${target} INTERFACE IMPORTED GLOBAL)
    target_include_directories(${target} INTERFACE ${include_dir})
endfunction()

gls_require_headers(gls_asio asio.hpp chriskohlhoff/asio asio-1-22-1 asio/include)
target_link_libraries(gls_asio INTERFACE Threads::Threads)
gls_require_headers(gls_utfcpp utf8.h nemtrif/utfcpp v3.2.3 source)
