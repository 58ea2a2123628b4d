import { spawn } from "node:child_process";
import { once } from "node:events";
import * as lsp from "vscode-languageserver-protocol/node";

/** The result of a request, or the parameters of something that the server sent of its own accord. */
export interface Payload {
  method: string;
  part: "result" | "params";
  value: unknown;
}

/** Talks to the real program over stdio, and keeps all that it says. */
export class Editor {
  readonly payloads: Payload[] = [];
  readonly faults: string[] = [];
  private readonly server;
  private readonly writer;
  private readonly pending = new Map<unknown, (response: lsp.ResponseMessage) => void>();
  private lastId = 0;
  private lastSent = "";

  constructor(
    program: string,
    private readonly settings: object,
  ) {
    this.server = spawn(program, ["--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
    this.server.on("exit", (status, signal) => {
      if (this.pending.size > 0) {
        throw new Error(`the server ended with ${signal ?? status} at ${this.lastSent}`);
      }
    });
    this.writer = new lsp.StreamMessageWriter(this.server.stdin);
    const reader = new lsp.StreamMessageReader(this.server.stdout);
    reader.onError((error) => this.faults.push(`bad framing: ${error.message}`));
    reader.listen((message) => {
      this.receive(message);
    });
  }

  notify(method: string, params?: object): void {
    this.send({ method, params });
  }

  /** Gives null for a refusal. Any other error is a fault. */
  async request<Result>(method: string, params?: object): Promise<Result | null> {
    const id = ++this.lastId;
    const { result, error } = await new Promise<lsp.ResponseMessage>((resolve) => {
      this.pending.set(id, resolve);
      this.send({ id, method, params });
    });
    if ((result === undefined) === (error === undefined)) {
      this.faults.push(`${method}: a response needs either a result or an error`);
    } else if (error === undefined) {
      this.payloads.push({ method, part: "result", value: result });
    } else if (error.code !== lsp.LSPErrorCodes.RequestFailed || typeof error.message !== "string") {
      this.faults.push(`${method}: ${JSON.stringify(error)}`);
    }
    return (result ?? null) as Result | null;
  }

  async quit(): Promise<void> {
    await this.request("shutdown");
    this.notify("exit");
    const [status] = (await once(this.server, "exit")) as [number | null];
    if (status !== 0) {
      this.faults.push(`the exit status is ${status}`);
    }
  }

  private send(message: object): void {
    this.lastSent = JSON.stringify(message).slice(0, 400);
    void this.writer.write({ jsonrpc: "2.0", ...message });
  }

  private receive(message: lsp.Message): void {
    if (message.jsonrpc !== "2.0") {
      this.faults.push(`not JSON-RPC 2.0: ${JSON.stringify(message)}`);
    }
    if ("method" in message) {
      const { id, method, params } = message as lsp.NotificationMessage & { id?: number | string };
      this.payloads.push({ method, part: "params", value: params });
      if (id !== undefined) {
        this.send({ id, result: this.answer(method, params) });
      }
      return;
    }
    const response = message as lsp.ResponseMessage;
    this.pending.get(response.id)?.(response);
    if (!this.pending.delete(response.id)) {
      this.faults.push(`a response to no request: ${JSON.stringify(message)}`);
    }
  }

  private answer(method: string, params: unknown): unknown {
    if (method === "workspace/configuration") {
      return (params as lsp.ConfigurationParams).items.map(() => this.settings);
    }
    return method === "workspace/applyEdit" ? { applied: false } : null;
  }
}
