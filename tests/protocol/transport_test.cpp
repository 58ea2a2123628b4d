#include "protocol/framing.hpp"
#include "protocol/limits.hpp"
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
/// It ends the service at `exit`, or at the end of the input after `shutdown`.
struct Echo : Endpoint {
    explicit Echo(Connection& line) : connection(line) {}

    void receive(std::vector<Message> messages) override {
        for (const Message& message : messages) {
            if (message.method == "exit") {
                connection.close(7);
            } else if (message.method == "shutdown") {
                shutDown = true;
            } else {
                static const std::string flood(floodBytes, 'x');
                connection.send(message.method == "flood" ? flood : message.method);
            }
        }
    }
    void drained() override {}
    void inputEnded() override {
        if (shutDown) {
            connection.close(0);
        }
    }

    Connection& connection;
    bool shutDown = false;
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

/// Serves on a port of its own for as long as the test runs.
struct EchoServer {
    // NOLINTNEXTLINE(bugprone-exception-escape): a server that cannot be stopped would hang the tests, so abort them
    ~EchoServer() {
        if (status.valid()) {
            Caller(port).write(Caller::notification("exit"));
        }
    }

    std::promise<std::uint16_t> announced;
    std::future<std::uint16_t> announcement = announced.get_future();
    std::future<int> status = std::async(std::launch::async, [this] {
        return serveLoopback(
            0, [this](std::uint16_t chosen) { announced.set_value(chosen); },
            [](Connection& connection) { return std::make_unique<Echo>(connection); });
    });
    std::uint16_t port = announcement.get();
};

} // namespace

TEST_CASE_METHOD(EchoServer, "the port is taken on 127.0.0.1 alone", "[transport][concurrent]") {
    // A server that listened on every address would hold the second too.
    const auto isTaken = [&](const char* address) {
        asio::io_context loop;
        asio::ip::tcp::acceptor other(loop, asio::ip::tcp::v4());
        asio::error_code error;
        error = other.bind({asio::ip::make_address_v4(address), port}, error);
        return error == asio::error::address_in_use;
    };
    CHECK(isTaken("127.0.0.1"));
    CHECK_FALSE(isTaken("127.0.0.2"));
}

TEST_CASE_METHOD(EchoServer, "a client that never reads is dropped at the limit", "[transport][concurrent]") {
    Caller deaf(port);
    std::string floods;
    for (std::size_t bytes = 0; bytes < limits::unreadBytes + 3 * floodBytes; bytes += floodBytes) {
        floods += Caller::notification("flood");
    }
    deaf.write(floods);
    CHECK(Caller(port).echoes("meanwhile"));
    CHECK(deaf.read(3 * floodBytes).size() < 3 * floodBytes);
}

TEST_CASE_METHOD(EchoServer, "a client that has said all still gets all its answers", "[transport][concurrent]") {
    Caller caller(port);
    caller.write(Caller::notification("flood") + Caller::notification("shutdown"));
    caller.socket.shutdown(asio::socket_base::shutdown_send);
    CHECK(caller.read(2 * floodBytes).size() == headerFor(floodBytes).size() + floodBytes);
    CHECK(status.get() == 0);
}

TEST_CASE_METHOD(EchoServer, "a message may begin in the read that ends another", "[transport][concurrent]") {
    const std::string second = Caller::notification("b");
    Caller caller(port);
    for (std::size_t cut = 1; cut < second.size(); ++cut) {
        CAPTURE(cut);
        caller.write(Caller::notification("a") + second.substr(0, cut));
        REQUIRE(caller.read(headerFor(1).size() + 1) == headerFor(1) + 'a');
        caller.write(second.substr(cut));
        REQUIRE(caller.read(headerFor(1).size() + 1) == headerFor(1) + 'b');
    }
}

TEST_CASE_METHOD(EchoServer, "the port outlives clients that misbehave", "[transport][concurrent]") {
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
