add_library(gls_analysis STATIC)
gls_sources(gls_analysis .)
target_compile_features(gls_analysis PUBLIC cxx_std_20)
target_link_libraries(gls_analysis PRIVATE $<BUILD_INTERFACE:gls_utfcpp>)
