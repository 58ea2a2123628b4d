add_library(gls_protocol STATIC)
gls_sources(gls_protocol .)
target_link_libraries(gls_protocol PUBLIC nlohmann_json::nlohmann_json gls_asio PRIVATE gls_utfcpp)
