// Each script under neovim/ and emacs/ runs in an editor of its own, and fails by its exit status.

import { execFile } from "node:child_process";
import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { example, folderWith, patience, projectRoot, variable } from "./support/environment";

/** Runs an editor in a folder that holds arithmetic.bnf, with the server on the PATH. */
async function runEditor(program: string, ...args: string[]): Promise<void> {
  const folder = folderWith({ "arithmetic.bnf": example("arithmetic.bnf") });
  symlinkSync(variable("GRAMMAR_LS"), join(folder, "grammar-ls"));
  const env = { PATH: `${folder}:${process.env.PATH ?? ""}`, HOME: folder, LANG: "C.UTF-8" };
  const running = promisify(execFile)(program, args, { cwd: folder, env, timeout: patience });
  running.child.stdin?.end();
  await running;
}

const neovimTests = join(import.meta.dirname, "neovim");
for (const script of readdirSync(neovimTests).filter((name) => name.endsWith("_test.lua"))) {
  test(`Neovim: ${script}`, () =>
    runEditor(
      "nvim",
      ...["--headless", "--clean", "-n", "--cmd", `set runtimepath^=${projectRoot}/editors/neovim,${neovimTests}`],
      ...["-c", `lua require('harness').run([[${join(neovimTests, script)}]])`],
    ));
}

test("Eglot shows warnings and a hover, and a quick fix cures a warning", () =>
  runEditor(
    "emacs",
    ...["--batch", "--funcall", "package-initialize", "--load", join(projectRoot, "editors/emacs/grammar-ls.el")],
    ...["--load", join(import.meta.dirname, "emacs/eglot-test.el")],
  ));
