#pragma once

#include <stdexcept>
#include <string>

namespace gls::lsp {

enum class ErrorCode : int {
    ParseError = -32700,
    InvalidRequest = -32600,
    MethodNotFound = -32601,
    InvalidParams = -32602,
    InternalError = -32603,
    ServerNotInitialized = -32002,
    RequestCancelled = -32800,
    ContentModified = -32801,
    /// The request was understood and is refused. Editors show the message.
    RequestFailed = -32803,
};

/// Thrown by a handler to answer with an error.
class ResponseError : public std::runtime_error {
  public:
    ResponseError(ErrorCode code, const std::string& message) : std::runtime_error(message), code_(code) {}

    [[nodiscard]] ErrorCode code() const { return code_; }

  private:
    ErrorCode code_;
};

} // namespace gls::lsp
