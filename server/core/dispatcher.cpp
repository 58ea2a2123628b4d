#include "server/core/dispatcher.hpp"

#include "server/core/posting.hpp"
#include "server/workspace/workspace.hpp"

#include <nlohmann/json.hpp>

namespace gls {
namespace {

constexpr std::string_view executeCommand = "workspace/executeCommand";
/// One may be taken up by a long search while the other serves menus.
constexpr std::size_t requestThreads = 2;

/// Calls the handler, and puts the replica's text back however that ends.
Json callOnReplica(const Features::Call<SlowRequest>& call, SlowRequest& request, const Json& params) {
    const auto restore = [&] {
        if (const SourceText* original = request.original()) {
            request.editable().setText(original->view());
        }
    };
    try {
        Json result = call(request, params);
        restore();
        return result;
    } catch (const Cancelled&) {
        restore();
        throw;
    }
}

} // namespace

std::string documentUriIn(const Json& params) {
    for (const std::string_view path : {"textDocument.uri", "item.uri", "data.uri", "arguments.0.uri"}) {
        if (const Json& uri = valueAt(params, path); uri.is_string()) {
            return uri;
        }
    }
    throw lsp::ResponseError(lsp::ErrorCode::InvalidParams, "the request names no document");
}

OpenDocument& openDocumentIn(const Json& params, Workspace& workspace) {
    const std::string uri = documentUriIn(params);
    OpenDocument* open = workspace.find(uri);
    if (open == nullptr) {
        throw lsp::ResponseError(lsp::ErrorCode::InvalidParams, uri + " is not open");
    }
    workspace.settle(*open);
    return *open;
}

Dispatcher::Dispatcher(lsp::Peer& peer, std::shared_ptr<const Client> client, Workspace& workspace, Json& capabilities,
                       const SessionOptions& options)
    : peer_(&peer), client_(std::move(client)), workspace_(&workspace), features_(*client_, capabilities),
      workers_(options.threads ? requestThreads : 0, postingTo(peer.connection())) {
    options.addFeatures(features_);
    for (const auto& [name, handler] : features_.commands()) {
        capabilities["executeCommandProvider"]["commands"].push_back(name);
    }
}

const Features::Handler& Dispatcher::handlerFor(const lsp::Message& request) const {
    const bool isCommand = request.method == executeCommand;
    const auto& table = isCommand ? features_.commands() : features_.handlers();
    const std::string name = isCommand ? request.params->at("command").get<std::string>() : request.method;
    const auto found = table.find(name);
    if (found == table.end()) {
        throw isCommand ? lsp::ResponseError(lsp::ErrorCode::InvalidParams, "there is no command " + name)
                        : lsp::ResponseError(lsp::ErrorCode::MethodNotFound, "there is no method " + name);
    }
    return found->second;
}

void Dispatcher::dispatch(const lsp::Message& request, const ReplyPtr& reply, std::shared_ptr<const Json> settings) {
    const Features::Handler& handler = handlerFor(request);
    const std::shared_ptr<const Json> params(
        request.params, &valueAt(*request.params, request.method == executeCommand ? "arguments.0" : ""));
    reply->progress = std::make_shared<Progress>(*peer_, *client_, valueAt(*request.params, "workDoneToken"), true);

    const auto* slow = std::get_if<Features::Call<SlowRequest>>(&handler);
    Exchange::Facts facts = factsFor(reply, std::move(settings), slow != nullptr);
    if (const auto* call = std::get_if<Features::Call<WorkspaceRequest>>(&handler)) {
        WorkspaceRequest context(std::move(facts), *workspace_);
        reply->send({toText((*call)(context, *params))});
        return;
    }
    const std::string uri = documentUriIn(*request.params);
    // A quick request may also be about a file that is only on disk.
    if (slow != nullptr || workspace_->find(uri) != nullptr || workspace_->visit(uri) == nullptr) {
        OpenDocument& open = openDocumentIn(*request.params, *workspace_);
        if (open.failure()) {
            throw lsp::ResponseError(lsp::ErrorCode::RequestFailed, open.failure()->message);
        }
        if (slow != nullptr) {
            runSlow(*slow, std::move(facts), open, params, reply);
            return;
        }
    }
    const WorkspaceRequest base(std::move(facts), *workspace_);
    Request context(base, *base.view(uri));
    reply->send({toText(std::get<Features::Call<Request>>(handler)(context, *params))});
}

Exchange::Facts Dispatcher::factsFor(const ReplyPtr& reply, std::shared_ptr<const Json> settings, bool slow) const {
    Exchange::Facts facts{.client = client_, .settings = std::move(settings), .cancellation = reply->cancellation()};
    for (const OpenDocument* open : workspace_->documents()) {
        facts.versions[open->uri()] = open->version();
    }
    // What a handler says after its request was cancelled, above all an edit, is dropped.
    const auto onLoop = [peer = peer_, reply, slow](Workers::Task task) {
        if (!slow) {
            task();
            return;
        }
        postingTo(peer->connection())([reply, task = std::move(task)] {
            if (!reply->sent()) {
                task();
            }
        });
    };
    facts.send = [peer = peer_, onLoop](std::string method, const Json& params, bool isRequest) {
        onLoop([peer, method = std::move(method), text = toText(params), isRequest] {
            isRequest ? peer->request(method, text) : peer->notify(method, text);
        });
    };
    facts.progress = [reply, onLoop, due = std::chrono::steady_clock::time_point::min()](
                         std::string title, std::string message, std::optional<int> percent) mutable {
        if (const auto now = std::chrono::steady_clock::now(); now >= due) {
            due = now + std::chrono::milliseconds(100);
            onLoop([reply, title = std::move(title), message = std::move(message), percent] {
                reply->progress->report(title, message, percent);
            });
        }
    };
    return facts;
}

void Dispatcher::runSlow(const Features::Call<SlowRequest>& call, Exchange::Facts facts, OpenDocument& open,
                         std::shared_ptr<const Json> params, const ReplyPtr& reply) {
    reply->progress->showIfSlow("Analysing " + open.document().fileName());
    workers_.submit([&call, facts = std::move(facts), snapshot = open.snapshot(), uri = open.uri(),
                     version = open.version(), params = std::move(params), reply](Replicas& replicas) {
        Outcome outcome;
        try {
            facts.cancellation.throwIfRequested();
            Json result;
            replicas.use(snapshot, [&](Document& replica) {
                SlowRequest request(facts, replica, uri, version);
                result = callOnReplica(call, request, *params);
            });
            outcome.text = toText(result);
        } catch (const std::exception&) {
            outcome = outcomeOfFailure();
        }
        return [reply, outcome = std::move(outcome)] { reply->send(outcome); };
    });
}

} // namespace gls
