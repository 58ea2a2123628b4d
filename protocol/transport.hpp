#pragma once

#include "protocol/connection.hpp"

#include <cstdint>

namespace gls::lsp {

using EndpointFactory = std::function<std::unique_ptr<Endpoint>(Connection&)>;

/// Serves one client on the process's standard input and output, and gives the exit status.
int serveStandardStreams(const EndpointFactory& makeEndpoint);

/// Serves each client that connects to 127.0.0.1, until one ends the service and no other is left.
/// A connection that does not begin with an LSP header is dropped. `announce` gets the port in use.
int serveLoopback(std::uint16_t port, const std::function<void(std::uint16_t)>& announce,
                  const EndpointFactory& makeEndpoint);

} // namespace gls::lsp
