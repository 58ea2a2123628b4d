#include "protocol/framing.hpp"

#include <catch2/catch.hpp>

namespace gls::lsp {
namespace {

std::string framed(const std::string& body) {
    return headerFor(body.size()) + body;
}

/// The bodies, with `!` for each run of problems, when the input comes `step` bytes at a time.
std::vector<std::string> decodeInSteps(std::string_view input, std::size_t step) {
    FrameDecoder decoder;
    std::vector<std::string> frames;
    for (std::size_t at = 0; at < input.size(); at += step) {
        decoder.feed(input.substr(at, step));
        while (const auto frame = decoder.next()) {
            if (frame->problem.empty() || frames.empty() || frames.back() != "!") {
                frames.emplace_back(frame->problem.empty() ? frame->body : "!");
            }
        }
    }
    return frames;
}

void checkFrames(const std::string& input, const std::vector<std::string>& expected) {
    for (const std::size_t step : {1, 2, 7, 100'000}) {
        CAPTURE(input.substr(0, 80), step);
        CHECK(decodeInSteps(input, step) == expected);
    }
}

} // namespace

TEST_CASE("messages may be split and joined anywhere", "[framing]") {
    checkFrames(framed("{}") + framed("") + framed("\"é\r\n\r\n\""), {"{}", "", "\"é\r\n\r\n\""});
}

TEST_CASE("headers may vary in case, order and line end", "[framing]") {
    checkFrames("Content-Type: application/vscode-jsonrpc; charset=utf-8\r\ncontent-length:2\r\n\r\n{}", {"{}"});
    checkFrames("Content-Length: 1\nContent-Type: x\n\n1\r\n" + framed("2"), {"1", "2"});
}

TEST_CASE("the message after a bad header is read", "[framing]") {
    for (const std::string& bad :
         {std::string("Content-Length: many\r\n\r\n{}"), std::string("Content-Length: -1\r\n\r\n"),
          std::string("Content-Length:\r\n\r\n"), std::string("Content-Length: 2x\r\n\r\n{}"),
          std::string("Content-Length: 99999999999999999999999\r\n\r\n"), std::string("Content-Type: x\r\n\r\n{}"),
          std::string("garbage"), std::string("{\"a\":1}"), std::string(5000, 'x'), std::string("\0\xFF\n", 3)}) {
        checkFrames(bad + framed("{}"), {"!", "{}"});
    }
}

TEST_CASE("a message past the limit is refused before it is read", "[framing]") {
    FrameDecoder decoder;
    decoder.feed("Content-Length: 200000000\r\n\r\n");
    CHECK_THAT(decoder.next().value().problem, Catch::Contains("limit of 128 MB"));
}

TEST_CASE("an HTTP request is a problem before its body is reached", "[framing]") {
    CHECK(decodeInSteps("POST /a:b HTTP/1.1\r\nContent-Length: 2\r\n\r\n{}", 100).at(0) == "!");
}

} // namespace gls::lsp
