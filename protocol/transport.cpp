#include "protocol/transport.hpp"

#include "protocol/framing.hpp"
#include "protocol/limits.hpp"

#include <asio/io_context.hpp>
#include <asio/ip/tcp.hpp>
#include <asio/posix/stream_descriptor.hpp>
#include <asio/post.hpp>
#include <asio/steady_timer.hpp>
#include <asio/write.hpp>

#include <array>
#include <cstdio>
#include <iostream>
#include <thread>
#include <utility>

namespace gls::lsp {
namespace {

using asio::ip::tcp;

constexpr std::size_t chunkBytes = std::size_t{64} << 10U;
/// So that a client that never pauses still gets answers.
constexpr std::size_t chunksPerBatch = 64;
constexpr std::chrono::seconds lastWriteTimeout{2};

struct ChannelOwner {
    const EndpointFactory& makeEndpoint;
    /// Whether the first bytes must be LSP.
    bool strict = false;
    std::function<void()> onStart;
    /// Gets the endpoint's exit status, or nothing if the client went away.
    std::function<void(std::optional<int>)> onEnd;
};

/// A connection on non-blocking Asio streams, kept alive by its pending operations.
template <class Stream> class Channel : public Connection, public std::enable_shared_from_this<Channel<Stream>> {
  public:
    Channel(asio::io_context& loop, std::shared_ptr<Stream> input, std::shared_ptr<Stream> output,
            const ChannelOwner& owner)
        : loop_(loop), input_(std::move(input)), output_(std::move(output)), owner_(owner), deadline_(loop) {}

    void start() {
        input_->non_blocking(true);
        output_->non_blocking(true);
        read();
    }

    void send(std::string_view body) override {
        if (ended_) {
            return;
        }
        const std::string header = headerFor(body.size());
        std::size_t written = 0;
        if (writing_.empty()) {
            asio::error_code retriedBelow;
            written = output_->write_some(std::array{asio::buffer(header), asio::buffer(body)}, retriedBelow);
        } else if (queued_.size() > limits::unreadBytes) {
            end();
            return;
        }
        queued_.append(header, std::min(written, header.size()));
        queued_.append(body.substr(written - std::min(written, header.size())));
        write();
    }

    [[nodiscard]] bool congested() const override { return writing_.size() + queued_.size() > limits::congestedBytes; }

    void post(std::function<void()> task) override { asio::post(loop_, whileServing(std::move(task))); }

    void postAfter(std::chrono::milliseconds delay, std::function<void()> task) override {
        const auto timer = std::make_shared<asio::steady_timer>(loop_, delay);
        timer->async_wait([timer, task = whileServing(std::move(task))](asio::error_code /*error*/) { task(); });
    }

    void close(int status) override {
        status_ = status;
        endWhenWritten();
    }

  private:
    std::function<void()> whileServing(std::function<void()> task) {
        return [weak = this->weak_from_this(), task = std::move(task)] {
            if (const auto self = weak.lock(); self && !self->ended_) {
                task();
            }
        };
    }

    void read() {
        input_->async_read_some(
            asio::buffer(chunk_),
            [self = this->shared_from_this()](asio::error_code error, std::size_t size) { self->take(error, size); });
    }

    void take(asio::error_code error, std::size_t size) {
        for (std::size_t chunks = 1; !error; ++chunks) {
            decoder_.feed({chunk_.data(), size});
            if (chunks == chunksPerBatch) {
                break;
            }
            size = input_->read_some(asio::buffer(chunk_), error);
        }
        deliver();
        if (closing_ || ended_) {
            return;
        }
        if (!error || error == asio::error::would_block || error == asio::error::interrupted) {
            read();
            return;
        }
        if (endpoint_) {
            endpoint_->inputEnded();
        }
        endWhenWritten();
    }

    void deliver() {
        std::vector<Message> messages;
        while (std::optional<Frame> frame = ended_ ? std::nullopt : decoder_.next()) {
            messages.push_back(frame->problem.empty() ? decodeMessage(frame->body)
                                                      : Message{.problem = std::move(frame->problem)});
            if (!endpoint_ && owner_.strict && messages.back().kind == Message::Kind::Invalid) {
                end();
            } else if (!endpoint_) {
                endpoint_ = owner_.makeEndpoint(*this);
                owner_.onStart();
            }
        }
        if (!ended_ && !messages.empty()) {
            endpoint_->receive(std::move(messages));
        }
    }

    void write() {
        if (!writing_.empty() || queued_.empty()) {
            return;
        }
        writing_.swap(queued_);
        asio::async_write(
            *output_, asio::buffer(writing_),
            [self = this->shared_from_this()](asio::error_code error, std::size_t /*size*/) { self->wrote(error); });
    }

    void wrote(asio::error_code error) {
        writing_.clear();
        if (error || ended_ || (closing_ && queued_.empty())) {
            end();
        } else if (queued_.empty()) {
            endpoint_->drained();
        } else {
            write();
        }
    }

    void endWhenWritten() {
        // To set the deadline again would wake its first wait, which ends the connection at once.
        if (std::exchange(closing_, true)) {
            return;
        }
        deadline_.expires_after(writing_.empty() ? std::chrono::seconds{0} : lastWriteTimeout);
        deadline_.async_wait([self = this->shared_from_this()](asio::error_code /*error*/) { self->end(); });
    }

    void end() {
        if (std::exchange(ended_, true)) {
            return;
        }
        // Later, because the endpoint may be the caller.
        asio::post(loop_, [self = this->shared_from_this()] {
            asio::error_code ignored;
            for (const auto& stream : {self->input_, self->output_}) {
                // The mode is shared with whoever else has the stream, such as a shell.
                ignored = stream->non_blocking(false, ignored);
                ignored = stream->close(ignored);
            }
            self->deadline_.cancel();
            const bool started = self->endpoint_ != nullptr;
            self->endpoint_.reset();
            if (started || !self->owner_.strict) {
                self->owner_.onEnd(self->status_);
            }
        });
    }

    asio::io_context& loop_;
    std::shared_ptr<Stream> input_;
    std::shared_ptr<Stream> output_;
    const ChannelOwner& owner_;
    asio::steady_timer deadline_;
    std::array<char, chunkBytes> chunk_{};
    FrameDecoder decoder_;
    std::string writing_;
    std::string queued_;
    std::optional<int> status_;
    bool closing_ = false;
    bool ended_ = false;
    std::unique_ptr<Endpoint> endpoint_;
};

void startOnSocket(asio::io_context& loop, tcp::socket socket, const ChannelOwner& owner) {
    asio::error_code ignored;
    ignored = socket.set_option(tcp::no_delay(true), ignored);
    const auto stream = std::make_shared<tcp::socket>(std::move(socket));
    std::make_shared<Channel<tcp::socket>>(loop, stream, stream, owner)->start();
}

#ifdef ASIO_HAS_POSIX_STREAM_DESCRIPTOR

void runOnStandardStreams(asio::io_context& loop, const ChannelOwner& owner) {
    using Descriptor = asio::posix::stream_descriptor;
    std::make_shared<Channel<Descriptor>>(loop, std::make_shared<Descriptor>(loop, 0),
                                          std::make_shared<Descriptor>(loop, 1), owner)
        ->start();
    loop.run();
}

#else

/// Where Asio cannot wait on the standard streams, two threads carry them over a private pair of sockets.
void runOnStandardStreams(asio::io_context& loop, const ChannelOwner& owner) {
    // Never freed, since the reading thread may outlive all else.
    auto& outer = *new tcp::socket(*new asio::io_context);
    tcp::acceptor acceptor(loop, {asio::ip::address_v4::loopback(), 0});
    outer.connect(acceptor.local_endpoint());
    outer.set_option(tcp::no_delay(true));
    tcp::socket inner = acceptor.accept();
    while (inner.remote_endpoint() != outer.local_endpoint()) {
        inner = acceptor.accept();
    }
    acceptor.close();

    std::thread([&outer] {
        asio::error_code error;
        std::vector<char> chunk(chunkBytes);
        while (!error && std::cin.get(chunk[0])) {
            const auto more = static_cast<std::size_t>(std::cin.readsome(&chunk[1], chunkBytes - 1));
            asio::write(outer, asio::buffer(chunk, 1 + more), error);
        }
        outer.shutdown(tcp::socket::shutdown_send, error);
    }).detach();
    std::thread writer([&outer] {
        asio::error_code error;
        std::vector<char> chunk(chunkBytes);
        while (const std::size_t size = outer.read_some(asio::buffer(chunk), error)) {
            if (std::fwrite(chunk.data(), 1, size, stdout) != size || std::fflush(stdout) != 0) {
                // The client is gone, which the loop learns as the end of its input.
                outer.shutdown(tcp::socket::shutdown_send, error);
            }
        }
    });
    startOnSocket(loop, std::move(inner), owner);
    loop.run();
    writer.join();
}

#endif

} // namespace

int serveStandardStreams(const EndpointFactory& makeEndpoint) {
    asio::io_context loop;
    int exitStatus = 1;
    const auto onEnd = [&](std::optional<int> status) {
        exitStatus = status.value_or(1);
        loop.stop();
    };
    runOnStandardStreams(loop, {.makeEndpoint = makeEndpoint, .onStart = [] {}, .onEnd = onEnd});
    return exitStatus;
}

int serveLoopback(std::uint16_t port, const std::function<void(std::uint16_t)>& announce,
                  const EndpointFactory& makeEndpoint) {
    asio::io_context loop;
    tcp::acceptor acceptor(loop, {asio::ip::address_v4::loopback(), port});
    announce(acceptor.local_endpoint().port());

    std::size_t clients = 0;
    std::optional<int> exitStatus;
    const auto onEnd = [&](std::optional<int> status) {
        exitStatus = status ? status : exitStatus;
        if (--clients == 0 && exitStatus) {
            loop.stop();
        }
    };
    const ChannelOwner owner{
        .makeEndpoint = makeEndpoint, .strict = true, .onStart = [&] { ++clients; }, .onEnd = onEnd};

    asio::steady_timer pause(loop);
    std::function<void()> accept = [&] {
        acceptor.async_accept([&](asio::error_code error, tcp::socket socket) {
            if (!error) {
                startOnSocket(loop, std::move(socket), owner);
            }
            // An error such as a lack of descriptors would come again at once.
            pause.expires_after(std::chrono::milliseconds(error ? 100 : 0));
            pause.async_wait([&](asio::error_code /*error*/) { accept(); });
        });
    };
    accept();
    loop.run();
    return exitStatus.value_or(1);
}

} // namespace gls::lsp
