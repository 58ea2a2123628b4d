import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Browser, chromium } from "playwright-core";

export const projectRoot = join(import.meta.dirname, "../../..");

/** How long anything may take, in milliseconds. Only a failure waits this long. */
export const patience = 60_000;

export function variable(name: "GRAMMAR_LS" | "GRAMMAR_LS_VSIX" | "CURRENT_NEOVIM" | "HELIX"): string {
  const value = process.env[name];
  if (!value) {
    throw new Error(`${name} is not set. Run the tests through scripts/test-editors.`);
  }
  return value;
}

export function example(name: string): string {
  return readFileSync(join(projectRoot, "examples", name), "utf8");
}

const scratch = mkdtempSync(join(tmpdir(), "grammar-ls-"));
process.on("exit", () => {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});

/** A folder with these files, which is removed when the process ends. */
export function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(scratch, "t"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Tries `assertion` until it no longer throws. */
export async function eventually(assertion: () => unknown): Promise<void> {
  for (const deadline = Date.now() + patience; Date.now() < deadline;) {
    try {
      await assertion();
      return;
    } catch {
      await sleep(100);
    }
  }
  await assertion();
}

/** Debian's Chromium, able to reach nothing but 127.0.0.1. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server", "--disable-gpu"],
    timeout: patience,
  });
}
