import * as vscode from "vscode";
import {
  CloseAction,
  type CloseHandlerResult,
  DidChangeConfigurationNotification,
  ErrorAction,
  LanguageClient,
  State,
} from "vscode-languageclient/node";
import { grammarSelector } from "./documents";
import { messageOf } from "./latest";
import { findProgram } from "./program";
import type { Params, Requests } from "./requests";

/** A server that dies this often within the period, in milliseconds, is left down. */
const crashLimit = { count: 3, period: 180_000 };

/** Starts the language server, tells the user when it fails, and carries requests to it. */
export class Server {
  private readonly log = vscode.window.createOutputChannel("grammar-ls", { log: true });
  private readonly changed = new vscode.EventEmitter<void>();
  private client: LanguageClient | undefined;
  private starting = Promise.resolve();
  private crashes: number[] = [];

  /** Why the server is down, if it is. */
  failure: string | undefined;
  /** Fires when answers may differ although no text did: the server came or went, or settings changed. */
  readonly onDidChange = this.changed.event;

  constructor(private readonly context: vscode.ExtensionContext) {
    const settingsFiles = vscode.workspace.createFileSystemWatcher("**/grammar-ls.toml");
    const fire = (): void => {
      this.changed.fire();
    };
    context.subscriptions.push(
      this.log,
      this.changed,
      settingsFiles,
      settingsFiles.onDidChange(fire),
      settingsFiles.onDidCreate(fire),
      settingsFiles.onDidDelete(fire),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration("grammar-ls.path")) {
          void this.restart();
        } else if (event.affectsConfiguration("grammar-ls")) {
          // The server then asks for the settings.
          void this.client?.sendNotification(DidChangeConfigurationNotification.type, { settings: null });
          fire();
        }
      }),
    );
  }

  restart(): Promise<void> {
    this.starting = this.starting
      .then(() => this.start())
      .catch((error: unknown) => {
        this.fail(messageOf(error));
      });
    return this.starting;
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // A server that is already down cannot be shut down, which is as good.
    await client?.dispose().catch(() => undefined);
  }

  async request<Method extends keyof Requests>(
    method: Method,
    document: vscode.TextDocument,
    params: Requests[Method]["params"],
    token?: vscode.CancellationToken,
  ): Promise<Requests[Method]["result"]> {
    await this.starting;
    if (!this.client || this.failure) {
      throw new Error(this.failure ?? "The server is not running.");
    }
    const textDocument = this.client.code2ProtocolConverter.asTextDocumentIdentifier(document);
    const all: Params<Method> = { ...params, textDocument };
    const result = await this.client.sendRequest<Requests[Method]["result"]>(method, all, ...(token ? [token] : []));
    if (token?.isCancellationRequested) {
      throw new vscode.CancellationError();
    }
    return result;
  }

  private async start(): Promise<void> {
    await this.stop();
    this.failure = undefined;
    this.crashes = [];
    this.client = new LanguageClient(
      "grammar-ls",
      { command: await findProgram(this.context), args: ["--stdio"] },
      {
        documentSelector: grammarSelector,
        outputChannel: this.log,
        errorHandler: { error: () => ({ action: ErrorAction.Continue, handled: true }), closed: () => this.crashed() },
      },
    );
    this.client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) {
        this.changed.fire();
      }
    });
    await this.client.start();
  }

  private crashed(): CloseHandlerResult {
    const now = Date.now();
    this.crashes = [...this.crashes.filter((time) => now - time < crashLimit.period), now];
    if (this.crashes.length >= crashLimit.count) {
      this.fail(`The server died ${String(crashLimit.count)} times in a row and was not started again.`);
      return { action: CloseAction.DoNotRestart, handled: true };
    }
    void vscode.window.showWarningMessage("grammar-ls: The server died and was started again.");
    return { action: CloseAction.Restart, handled: true };
  }

  private fail(reason: string): void {
    this.failure = reason;
    this.log.error(reason);
    this.changed.fire();
    const choices = [
      { title: "Restart", run: () => this.restart() },
      {
        title: "Set Path",
        run: () => vscode.commands.executeCommand("workbench.action.openSettings", "grammar-ls.path"),
      },
      {
        title: "Show Log",
        run: () => {
          this.log.show();
        },
      },
    ];
    void vscode.window.showErrorMessage(`grammar-ls: ${reason}`, ...choices).then((choice) => choice?.run());
  }
}
