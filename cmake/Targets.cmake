# Gives `target` the project's flags and every source file under the folders that follow.
function(gls_sources target)
    list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    target_sources(${target} PRIVATE ${sources})
    gls_flags(${target})

    set_target_properties(${target} PROPERTIES UNITY_BUILD ${GLS_UNITY} UNITY_BUILD_MODE GROUP)
    foreach(source IN LISTS sources)
        get_filename_component(folder ${source} DIRECTORY)
        file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

function(gls_flags target)
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8 /bigobj $<$<BOOL:${GLS_WERROR}>:/WX>)
    else()
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wno-missing-field-initializers $<$<BOOL:${GLS_WERROR}>:-Werror>)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        # GCC 12 raises -Wrestrict inside std::string and -Wmaybe-uninitialized inside std::optional, and
        # -Wsubobject-linkage for any source file that a unity build includes.
        target_compile_options(${target} PRIVATE -Wno-restrict -Wno-maybe-uninitialized -Wno-subobject-linkage)
    elseif(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
        # With libstdc++ 12, std::stable_sort itself uses what that library deprecates.
        target_compile_options(${target} PRIVATE -Wno-deprecated-declarations)
        # Catch2's macros use __COUNTER__, which clang 22 calls an extension.
        target_compile_options(${target} PRIVATE $<$<VERSION_GREATER_EQUAL:$<CXX_COMPILER_VERSION>,22>:-Wno-c2y-extensions>)
    endif()
    if(GLS_SANITIZE)
        target_compile_options(${target} PRIVATE -fsanitize=${GLS_SANITIZE} -fno-sanitize-recover=all -g1)
        target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS)
        target_link_options(${target} PUBLIC -fsanitize=${GLS_SANITIZE})
    endif()
endfunction()
