#include "protocol/message.hpp"

#include "protocol/limits.hpp"

#include <nlohmann/json.hpp>

namespace gls::lsp {

Message decodeMessage(std::string_view body) {
    Json json;
    if (!parseJson(body, json)) {
        return {.problem = "the message is not JSON, or is past the nesting limit of " +
                           std::to_string(limits::jsonNesting) + " or the limit of " +
                           std::to_string(limits::jsonValues) + " values"};
    }
    Message message{.code = ErrorCode::InvalidRequest};
    if (!json.is_object()) {
        message.problem = "a message must be one object";
        return message;
    }
    const bool hasId = json.contains("id");
    const bool hasValidId = json["id"].is_number() || json["id"].is_string();
    if (hasValidId) {
        message.id = toText(json["id"]);
    }
    if (!json.contains("method") && (json.contains("result") || json.contains("error"))) {
        message.kind = Message::Kind::Response;
        message.params = json["error"].is_null() ? std::make_shared<Json>(std::move(json["result"])) : nullptr;
    } else if (json["jsonrpc"] != "2.0") {
        message.problem = "jsonrpc must be \"2.0\"";
    } else if (!json["method"].is_string()) {
        message.problem = "method must be a string";
    } else if (hasId && !hasValidId) {
        message.problem = "id must be a number or a string";
    } else {
        message.kind = hasId ? Message::Kind::Request : Message::Kind::Notification;
        message.method = json["method"];
        message.params = std::make_shared<Json>(std::move(json["params"]));
    }
    return message;
}

} // namespace gls::lsp
