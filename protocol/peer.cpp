#include "protocol/peer.hpp"

namespace gls::lsp {

void Peer::begin(std::string_view key) {
    body_.assign(R"({"jsonrpc":"2.0",")").append(key).append("\":");
}

void Peer::finish() {
    body_ += '}';
    connection_->send(body_);
}

void Peer::reply(const RequestId& id, std::string_view result) {
    begin("id");
    body_.append(id).append(R"(,"result":)").append(result);
    finish();
}

void Peer::fail(const RequestId& id, ErrorCode code, std::string_view message) {
    begin("id");
    body_.append(id).append(R"(,"error":{"code":)").append(std::to_string(static_cast<int>(code)));
    appendQuoted(body_.append(R"(,"message":)"), message);
    body_ += '}';
    finish();
}

void Peer::notify(std::string_view method, std::string_view params) {
    notify(method, [params](std::string& out) { out += params; });
}

void Peer::notify(std::string_view method, const std::function<void(std::string&)>& writeParams) {
    begin("method");
    appendQuoted(body_, method);
    writeParams(body_.append(R"(,"params":)"));
    finish();
}

void Peer::request(std::string_view method, std::string_view params, OnResult onResult) {
    const RequestId id = std::to_string(++requestsSent_);
    if (onResult) {
        awaited_[id] = std::move(onResult);
    }
    begin("id");
    appendQuoted(body_.append(id).append(R"(,"method":)"), method);
    if (!params.empty()) {
        body_.append(R"(,"params":)").append(params);
    }
    finish();
}

void Peer::takeResponse(const Message& response) {
    if (const auto awaited = awaited_.extract(response.id); awaited && response.params) {
        awaited.mapped()(*response.params);
    }
}

} // namespace gls::lsp
