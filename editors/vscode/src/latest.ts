import * as vscode from "vscode";

/** Runs a task after a pause, and cancels it when the next one is asked for. */
export class LatestTask implements vscode.Disposable {
  private timer: NodeJS.Timeout | undefined;
  private cancellation: vscode.CancellationTokenSource | undefined;

  constructor(private readonly onFailure: (message: string) => void) {}

  run(delay: number, task: (token: vscode.CancellationToken) => Promise<void>): void {
    this.dispose();
    this.cancellation = new vscode.CancellationTokenSource();
    const { token } = this.cancellation;
    this.timer = setTimeout(() => {
      task(token).catch((error: unknown) => {
        if (!token.isCancellationRequested) {
          this.onFailure(messageOf(error));
        }
      });
    }, delay);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.cancellation?.cancel();
  }
}

/** How long typing must rest before the server is asked for more than diagnostics, in milliseconds. */
export const typingPause = 400;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
