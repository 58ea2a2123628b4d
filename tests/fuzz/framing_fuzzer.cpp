// Cuts any bytes into messages and decodes them. How the bytes are split on arrival must not matter.

#include "protocol/framing.hpp"
#include "protocol/message.hpp"
#include "tests/fuzz/input.hpp"

#include <vector>

namespace {

std::vector<std::string> bodiesIn(std::string_view bytes, std::size_t chunk) {
    gls::lsp::FrameDecoder decoder;
    std::vector<std::string> bodies;
    for (std::size_t at = 0; at < bytes.size(); at += chunk) {
        decoder.feed(bytes.substr(at, chunk));
        while (const std::optional<gls::lsp::Frame> frame = decoder.next()) {
            if (frame->problem.empty()) {
                bodies.emplace_back(frame->body);
            }
        }
    }
    return bodies;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view bytes(reinterpret_cast<const char*>(data), size);
    const std::vector<std::string> bodies = bodiesIn(bytes, size + 1);
    gls::fuzz::require(bodies == bodiesIn(bytes, 1 + (size % 7)), "splitting the stream changes nothing");
    for (const std::string& body : bodies) {
        const gls::lsp::Message message = gls::lsp::decodeMessage(body);
        gls::fuzz::require(message.kind != gls::lsp::Message::Kind::Invalid || !message.problem.empty(),
                           "a bad message has its cause named");
    }
    return 0;
}
