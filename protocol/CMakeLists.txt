add_library(gls_protocol STATIC)
gls_sources(gls_protocol .)
target_link_libraries(gls_protocol PUBLIC nlohmann_json::nlohmann_json gls_asio PRIVATE gls_utfcpp)
if(WIN32)
    # Asio needs to be told the oldest Windows to run on, here 8, and only MSVC links the socket libraries itself.
    target_compile_definitions(gls_protocol PUBLIC _WIN32_WINNT=0x0602)
    target_link_libraries(gls_protocol PUBLIC ws2_32 mswsock)
endif()
