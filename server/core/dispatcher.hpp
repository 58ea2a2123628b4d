#pragma once

#include "server/core/replies.hpp"
#include "server/core/session.hpp"
#include "server/workspace/workers.hpp"

namespace gls {

class OpenDocument;

/// Runs the features' handlers, each in its place.
class Dispatcher {
  public:
    /// Adds what the features offer to `capabilities`.
    Dispatcher(lsp::Peer& peer, std::shared_ptr<const Client> client, Workspace& workspace, Json& capabilities,
               const SessionOptions& options);

    /// Answers now or later, or throws the error to answer with.
    void dispatch(const lsp::Message& request, const ReplyPtr& reply, std::shared_ptr<const Json> settings);
    void sweep() { workers_.sweep(); }

  private:
    [[nodiscard]] const Features::Handler& handlerFor(const lsp::Message& request) const;
    [[nodiscard]] Exchange::Facts factsFor(const ReplyPtr& reply, std::shared_ptr<const Json> settings,
                                           bool slow) const;
    void runSlow(const Features::Call<SlowRequest>& call, Exchange::Facts facts, OpenDocument& open,
                 std::shared_ptr<const Json> params, const ReplyPtr& reply);

    lsp::Peer* peer_;
    std::shared_ptr<const Client> client_;
    Workspace* workspace_;
    Features features_;
    Workers workers_;
};

/// The URI of the document that a request is about.
[[nodiscard]] std::string documentUriIn(const Json& params);
/// That document, with its analysis up to date. It is an error if it is not open.
[[nodiscard]] OpenDocument& openDocumentIn(const Json& params, Workspace& workspace);

} // namespace gls
