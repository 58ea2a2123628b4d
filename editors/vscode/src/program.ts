import { execFile } from "node:child_process";
import { chmod } from "node:fs/promises";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { promisify } from "node:util";
import * as vscode from "vscode";
import { messageOf } from "./latest";

/** The program that the user names, else the one in the package, else whichever is on the PATH. */
async function chooseProgram(context: vscode.ExtensionContext): Promise<string> {
  const named = vscode.workspace.getConfiguration("grammar-ls").get<string>("path");
  if (named) {
    return named.replace(/^~(?=[/\\])/, () => homedir());
  }
  const bundled = context.asAbsolutePath(process.platform === "win32" ? "bin/grammar-ls.exe" : "bin/grammar-ls");
  if (!existsSync(bundled)) {
    return "grammar-ls";
  }
  // Some installers drop the mode. In a read-only folder this fails, and running the program says whether it matters.
  await chmod(bundled, 0o755).catch(() => undefined);
  return bundled;
}

/** Tries the program once, so that a missing file or library is named rather than seen as a crash. */
export async function findProgram(context: vscode.ExtensionContext): Promise<string> {
  const program = await chooseProgram(context);
  try {
    await promisify(execFile)(program, ["--version"], { timeout: 20_000 });
  } catch (error) {
    const missing = error instanceof Error && "code" in error && error.code === "ENOENT";
    throw new Error(
      missing ? `The server "${program}" was not found.` : `The server "${program}" cannot run. ${messageOf(error)}`,
    );
  }
  return program;
}
