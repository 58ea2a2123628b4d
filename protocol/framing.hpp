#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace gls::lsp {

struct Frame {
    /// Valid until the decoder is next fed.
    std::string_view body;
    /// If not empty, why some input was skipped.
    std::string problem;
};

/// Cuts a stream of bytes into message bodies. After a bad header it skips to the next `Content-Length`.
class FrameDecoder {
  public:
    void feed(std::string_view bytes);
    [[nodiscard]] std::optional<Frame> next();

  private:
    enum class Expecting : unsigned char { Header, Body, Recovery };

    [[nodiscard]] std::string_view unread() const { return std::string_view(buffer_).substr(consumed_); }
    bool recover();
    /// Gives the problem, if the line has one.
    std::string readHeader(std::string_view line);

    std::string buffer_;
    std::size_t consumed_ = 0;
    Expecting expecting_ = Expecting::Header;
    std::optional<std::size_t> length_;
    bool inHeader_ = false;
};

[[nodiscard]] std::string headerFor(std::size_t bodyBytes);

} // namespace gls::lsp
