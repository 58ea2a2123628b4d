#include "protocol/framing.hpp"
#include "protocol/transport.hpp"

#include <asio/ip/tcp.hpp>
#include <asio/read.hpp>
#include <asio/write.hpp>
#include <catch2/catch.hpp>

#include <future>

namespace gls::lsp {
namespace {

constexpr std::size_t floodBytes = std::size_t{16} << 20U;

/// Answers each message with its method's name, or `flood` with more than a socket holds.
struct Echo : Endpoint {
    explicit Echo(Connection& line) : connection(line) {}

    void receive(std::vector<Message> messages) override {
        for (const Message& message : messages) {
            if (message.method == "exit") {
                connection.close(7);
            } else {
                connection.send(message.method == "flood" ? std::string(floodBytes, 'x') : message.method);
            }
        }
    }
    void drained() override {}
    void inputEnded() override {}

    Connection& connection;
};

struct Caller {
    explicit Caller(std::uint16_t port) { socket.connect({asio::ip::address_v4::loopback(), port}); }

    static std::string notification(const std::string& method) {
        const std::string body = R"({"jsonrpc":"2.0","method":")" + method + "\"}";
        return headerFor(body.size()) + body;
    }
    void write(const std::string& bytes) { asio::write(socket, asio::buffer(bytes)); }
    /// Less than `size` if the server hangs up.
    std::string read(std::size_t size) {
        std::string bytes(size, '\0');
        asio::error_code ended;
        bytes.resize(asio::read(socket, asio::buffer(bytes), ended));
        return bytes;
    }
    bool echoes(const std::string& method) {
        write(notification(method));
        return read(headerFor(method.size()).size() + method.size()).ends_with(method);
    }

    asio::io_context loop;
    asio::ip::tcp::socket socket{loop};
};

} // namespace

TEST_CASE("the port outlives clients that misbehave", "[transport][concurrent]") {
    std::promise<std::uint16_t> announced;
    std::future<int> status = std::async(std::launch::async, [&] {
        return serveLoopback(
            0, [&](std::uint16_t port) { announced.set_value(port); },
            [](Connection& connection) { return std::make_unique<Echo>(connection); });
    });
    const std::uint16_t port = announced.get_future().get();

    const Caller silent(port);
    Caller browser(port);
    browser.write("POST / HTTP/1.1\r\nHost: 127.0.0.1\r\n" + Caller::notification("exit"));
    CHECK(browser.read(1).empty());

    Caller(port).write(Caller::notification("flood"));
    Caller(port).write("Content-Length: 100\r\n\r\n{");
    {
        Caller slow(port);
        slow.write(Caller::notification("flood"));
        CHECK(slow.read(1) == "C");
        CHECK(Caller(port).echoes("meanwhile"));
        CHECK(slow.read(headerFor(floodBytes).size() - 1 + floodBytes).ends_with("xx"));
        CHECK(slow.echoes("afterwards"));
    }

    Caller last(port);
    CHECK(last.echoes("hello"));
    last.write(Caller::notification("exit"));
    CHECK(status.get() == 7);
}

} // namespace gls::lsp
