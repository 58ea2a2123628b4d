#pragma once

#include "protocol/message.hpp"

#include <chrono>
#include <functional>
#include <vector>

namespace gls::lsp {

/// The line to one client. All but `post` belongs to the loop's thread.
class Connection {
  public:
    virtual ~Connection() = default;

    /// Never blocks: what the client has not read yet is queued.
    virtual void send(std::string_view body) = 0;
    [[nodiscard]] virtual bool congested() const = 0;
    /// Runs `task` on the loop, unless the endpoint is gone by then.
    virtual void post(std::function<void()> task) = 0;
    virtual void postAfter(std::chrono::milliseconds delay, std::function<void()> task) = 0;
    /// Ends the service, with this exit status, once what was sent is written.
    virtual void close(int status) = 0;
};

/// What serves one connection.
class Endpoint {
  public:
    virtual ~Endpoint() = default;

    /// All the messages that were waiting, so that stale work among them can be skipped.
    virtual void receive(std::vector<Message> messages) = 0;
    /// The client has read all that had to be queued.
    virtual void drained() = 0;
    /// No more will come. Unless the endpoint now calls `close`, the client counts as having gone away.
    virtual void inputEnded() = 0;
};

} // namespace gls::lsp
