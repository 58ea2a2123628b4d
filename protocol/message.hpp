#pragma once

#include "protocol/error.hpp"
#include "protocol/json.hpp"

#include <memory>

namespace gls::lsp {

/// A request's id, as JSON text.
using RequestId = std::string;

/// One incoming JSON-RPC message.
struct Message {
    enum class Kind : unsigned char { Request, Notification, Response, Invalid };

    Kind kind = Kind::Invalid;
    RequestId id = "null";
    std::string method = {};
    /// For a response, its result. Null in an invalid message, and in a response that is an error.
    std::shared_ptr<Json> params = {};
    /// What an invalid message is to be answered with.
    ErrorCode code = ErrorCode::ParseError;
    std::string problem = {};
};

[[nodiscard]] Message decodeMessage(std::string_view body);

} // namespace gls::lsp
