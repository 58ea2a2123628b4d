import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { folderWith, patience, variable } from "./environment";

/** Runs `grammar-ls report`, and gives the path of the page. */
export function writeReport(name: string, grammar: string): string {
  const folder = folderWith({ [name]: grammar });
  const page = join(folder, "report.html");
  execFileSync(variable("GRAMMAR_LS"), ["report", join(folder, name), "-o", page], { timeout: patience });
  return page;
}
