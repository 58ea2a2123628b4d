add_library(gls_server STATIC)
gls_sources(gls_server .)
target_link_libraries(gls_server PUBLIC gls_analysis gls_protocol)
