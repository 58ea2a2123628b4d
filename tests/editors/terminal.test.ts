// Each script under neovim/ and emacs/ runs in an editor of its own, and fails by its exit status.
// Helix has no scripts, so it is typed into.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { eventually, example, folderWith, patience, projectRoot, variable } from "./support/environment";

/** Gives a way to run programs in a folder that holds arithmetic.bnf, with the server on the PATH. */
function newHome(files: Record<string, string> = {}) {
  const folder = folderWith({ "arithmetic.bnf": example("arithmetic.bnf"), ...files });
  symlinkSync(variable("GRAMMAR_LS"), join(folder, "grammar-ls"));
  const env = { PATH: `${folder}:${process.env.PATH ?? ""}`, HOME: folder, LANG: "C.UTF-8" };
  return async (program: string, ...args: string[]) => {
    const running = promisify(execFile)(program, args, { cwd: folder, env, timeout: patience });
    running.child.stdin?.end();
    return (await running).stdout;
  };
}

async function runEditor(program: string, ...args: string[]): Promise<void> {
  await newHome()(program, ...args);
}

const neovimTests = join(import.meta.dirname, "neovim");
for (const [age, neovim] of Object.entries({ oldest: "nvim", current: variable("CURRENT_NEOVIM") })) {
  for (const script of readdirSync(neovimTests).filter((name) => name.endsWith("_test.lua"))) {
    test(`Neovim, ${age}: ${script}`, () =>
      runEditor(
        neovim,
        ...["--headless", "--clean", "-n", "--cmd", `set runtimepath^=${projectRoot}/editors/neovim,${neovimTests}`],
        ...["-c", `lua require('harness').run([[${join(neovimTests, script)}]])`],
      ));
  }
}

test("Eglot shows warnings and a hover, and a quick fix cures a warning", () =>
  runEditor(
    "emacs",
    ...["--batch", "--funcall", "package-initialize", "--load", join(projectRoot, "editors/emacs/grammar-ls.el")],
    ...["--load", join(import.meta.dirname, "emacs/eglot-test.el")],
  ));

test("Helix shows warnings and a hover, and a quick fix cures a warning", async (context) => {
  const languages = readFileSync(join(projectRoot, "editors/helix/languages.toml"), "utf8");
  const run = newHome({ ".config/helix/languages.toml": languages });
  const tmux = (...args: string[]) => run("tmux", "-S", "tmux.socket", ...args);
  const screenShows = (pattern: RegExp) =>
    eventually(async () => {
      assert.match(await tmux("capture-pane", "-p"), pattern);
    });
  await tmux("new-session", "-d", "-x", "160", "-y", "50", variable("HELIX"), "arithmetic.bnf");
  context.after(() => tmux("kill-server"));

  await screenShows(/● 2/);
  await tmux("send-keys", "]", "d", "Space", "k");
  await screenShows(/F\(T\)/);
  await tmux("send-keys", "Space", "a");
  await screenShows(/Wrap|left recursion/);
  await tmux("send-keys", "Enter");
  await screenShows(/\[\+\](?!.*● 2)/);
});
