import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser, FrameLocator, Locator, Page } from "playwright-core";
import { eventually, folderWith, launchBrowser, patience, variable } from "./environment";

const codeServer = join(import.meta.dirname, "../node_modules/code-server/out/node/entry.js");

const quietSettings = {
  "chat.commandCenter.enabled": false,
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
};

function addressOf(server: ChildProcess): Promise<string> {
  let log = "";
  return new Promise((resolve, reject) => {
    const read = (chunk: Buffer): void => {
      log += chunk.toString();
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log)?.[1];
      if (address) {
        resolve(address);
      }
    };
    const fail = (): void => {
      reject(new Error(`code-server did not start:\n${log}`));
    };
    server.stdout?.on("data", read);
    server.stderr?.on("data", read);
    server.on("exit", fail);
    setTimeout(fail, patience).unref();
  });
}

async function stopGroup(server: ChildProcess): Promise<void> {
  if (server.pid !== undefined && server.exitCode === null) {
    process.kill(-server.pid, "SIGKILL");
    await once(server, "exit");
  }
}

/** Real VS Code, as code-server in Chromium, with the packaged extension and a folder of its own. */
export class Workbench {
  static async start(files: Record<string, string>, settings = {}, viewport = { width: 1280, height: 720 }) {
    const folder = join(
      folderWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [`grammars/${name}`, text]))),
      "grammars",
    );
    const home = folderWith({
      "User/settings.json": JSON.stringify({ ...quietSettings, ...settings }),
      "Machine/settings.json": "{}",
    });
    // With no gallery, nothing is fetched.
    const env = { PATH: process.env.PATH, HOME: home, TMPDIR: home, EXTENSIONS_GALLERY: "{}" };
    const common = [codeServer, "--user-data-dir", home, "--disable-telemetry", "--disable-update-check"];
    const install = [...common, "--install-extension", variable("GRAMMAR_LS_VSIX")];
    execFileSync(process.execPath, install, { env, timeout: patience, stdio: "pipe" });

    const serve = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy", "--disable-workspace-trust"];
    const server = spawn(process.execPath, [...common, ...serve], { env, detached: true });
    let browser: Browser | undefined;
    try {
      const address = await addressOf(server);
      browser = await launchBrowser();
      const page = await browser.newPage({ viewport });
      page.setDefaultTimeout(patience);
      await page.goto(`${address}/?folder=${encodeURIComponent(folder)}`);
      return new Workbench(page, folder, home, browser, server);
    } catch (error) {
      await browser?.close();
      await stopGroup(server);
      throw error;
    }
  }

  private constructor(
    readonly page: Page,
    readonly folder: string,
    private readonly home: string,
    private readonly browser: Browser,
    private readonly server: ChildProcess,
  ) {}

  async stop(): Promise<void> {
    await this.browser.close();
    await stopGroup(this.server);
  }

  get editor(): Locator {
    return this.page.locator(".editor-instance > .monaco-editor").first();
  }

  get panel(): FrameLocator {
    return this.page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
  }

  get classStatus(): Locator {
    return this.page.locator('[id="grammar-ls.grammar-ls.class"]');
  }

  async open(name: string): Promise<void> {
    await this.page.getByRole("treeitem", { name, exact: true }).dblclick();
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  }

  /** Clicks the row of the open quick pick that has this text. */
  async pick(text: string): Promise<void> {
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: text }).first().click();
  }

  async runCommand(title: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${title}`);
    await this.pick(title);
  }

  /** Both count from 1. */
  async goTo(line: number, column: number): Promise<void> {
    await this.page.keyboard.press("Control+g");
    await this.page.locator(".quick-input-box input").fill(`:${line}:${column}`);
    await this.pick(`Go to line ${line}`);
    await this.page.getByText(`Ln ${line}, Col `).waitFor();
  }

  /** Asks for the hover at the cursor until one stays that has `text`, and gives all its text. */
  async hover(text: string): Promise<string> {
    let shown = "";
    await eventually(async () => {
      await this.page.keyboard.press("Control+k");
      await this.page.keyboard.press("Control+i");
      shown = await this.page.locator(".monaco-hover:visible", { hasText: text }).innerText({ timeout: 10_000 });
    });
    return shown;
  }

  /** Opens the quick fixes at the cursor, and moves to the first whose title matches. */
  async highlightFix(title: RegExp): Promise<void> {
    const rows = this.page.locator(".action-widget .monaco-list-row");
    // VS Code drops the menu if it coincides with its own request for the light bulb, soon after a cursor move.
    await eventually(async () => {
      // In an open menu, the next key would apply a fix.
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("Control+.");
      await rows.filter({ hasText: title }).first().waitFor({ timeout: 10_000 });
    });
    await eventually(async () => {
      if (!title.test(await rows.and(this.page.locator(".focused")).innerText())) {
        await this.page.keyboard.press("ArrowDown");
        throw new Error(`No fix that matches ${title.source} takes the focus`);
      }
    });
  }

  /** Saves the open file, and gives its text. */
  async saved(name: string): Promise<string> {
    await this.page.keyboard.press("Control+s");
    return readFileSync(join(this.folder, name), "utf8");
  }

  setServerPath(path: string): void {
    writeFileSync(join(this.home, "Machine/settings.json"), JSON.stringify({ "grammar-ls.path": path }));
  }
}
