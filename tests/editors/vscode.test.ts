import assert from "node:assert/strict";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { eventually, example, folderWith, variable } from "./support/environment";
import { Workbench } from "./support/workbench";

const files = {
  "arithmetic.bnf": example("arithmetic.bnf"),
  "rename.y": "%token NUM\n%%\nsum: sum '+' term { $$ = $1 + $term; } | term;\nterm: NUM;\n",
  "complete.ebnf": "statement ::= 'print' expression\nexpression ::= 'x' | '-' \n",
  "class.bnf": "S -> S a | b\n",
  "panel.bnf": "List -> List , Item | Item\n\nItem -> a | b\n",
  "lemon.y": "%name Sum\nsum ::= sum PLUS NUM.\nsum ::= NUM.\n",
};

let workbench: Workbench;
before(async () => {
  workbench = await Workbench.start(files);
});
after(() => workbench.stop());

async function expectText(name: string, pattern: RegExp): Promise<void> {
  await eventually(async () => {
    assert.match(await workbench.saved(name), pattern);
  });
}

async function expectWarnings(count: number): Promise<void> {
  await eventually(async () => {
    assert.equal(await workbench.editor.locator(".squiggly-warning").count(), count);
  });
}

test("VS Code shows warnings and a hover, and a quick fix cures a warning", async () => {
  await workbench.open("arithmetic.bnf");
  await expectWarnings(2);

  await workbench.goTo(1, 1);
  assert.match(await workbench.hover("F(E)"), /I\(E\)[^]*C\(E\)/);
  await workbench.page.keyboard.press("Escape");

  await workbench.goTo(3, 8);
  await workbench.highlightFix(/wrap/i);
  await workbench.page.keyboard.press("Enter");
  await expectWarnings(1);
  await expectText("arithmetic.bnf", /F -> \( (?!E )\S+ \)/);
});

test("VS Code renames a rule, in actions too", async () => {
  await workbench.open("rename.y");
  await workbench.goTo(4, 2);
  await workbench.page.keyboard.press("F2");
  await workbench.page.locator(".rename-box input:focus").fill("operand");
  await workbench.page.keyboard.press("Enter");
  await expectText("rename.y", /'\+' operand \{ \$\$ = \$1 \+ \$operand; \} \| operand;\noperand: NUM;/);
});

test("VS Code completes a rule's name", async () => {
  await workbench.open("complete.ebnf");
  await workbench.goTo(2, 26);
  await workbench.page.keyboard.type("expr");
  await workbench.page.keyboard.press("Control+Space");
  // The editor's own word suggestions have the kind "text".
  await workbench.page
    .locator(".suggest-widget .focused:not(:has(.codicon-symbol-text))", { hasText: "expression" })
    .waitFor();
  await workbench.page.keyboard.press("Tab");
  await expectText("complete.ebnf", /'-' expression\n/);
});

test("the status item shows the class, and switches it", async () => {
  await workbench.open("class.bnf");
  await workbench.classStatus.filter({ hasText: "prefix" }).locator(".codicon-check").waitFor();
  await workbench.classStatus.click();
  await workbench.pick("LL(1)");
  await workbench.classStatus.filter({ hasText: "LL(1)" }).locator(".codicon-close").waitFor();
  await workbench.editor.locator(".squiggly-warning").first().waitFor();
  await expectText("class.bnf", /grammar-ls: class=ll1/);
});

test("a .y file that is Lemon's gets Lemon's language", async () => {
  await workbench.open("lemon.y");
  await workbench.page.locator('[id="status.editor.mode"]', { hasText: "Lemon" }).waitFor();
});

test("the panel follows the cursor and the text, jumps to the source, and steps through a parse", async () => {
  const { page, panel } = workbench;
  await workbench.open("panel.bnf");
  await workbench.runCommand("Grammar: Open Report to the Side");
  await panel.locator('.selected[data-rule="List"]').waitFor();
  assert.match(
    (await panel.locator("meta[http-equiv]").getAttribute("content")) ?? "",
    /^default-src 'none';(?!.*unsafe)/,
  );

  await workbench.goTo(3, 14);
  await panel.locator('.selected[data-rule="Item"]').waitFor();
  await page.keyboard.type(" | fresh");
  await page.keyboard.press("Escape");
  await panel.locator('[data-rule="Item"] svg', { hasText: "fresh" }).waitFor();

  await panel.getByRole("button", { name: "line 1" }).click();
  await page.getByText("Ln 1, Col 1").waitFor();

  await panel.getByRole("link", { name: "Examples" }).click();
  const input = panel.getByRole("textbox", { name: "Input" });
  await input.fill("a , ,");
  await panel.getByText(/^Rejected.*expected/).waitFor();
  await input.fill("a , fresh");
  await panel.getByText(/^Accepted/).waitFor();
  const current = panel.locator('[aria-current="step"]');
  const firstStep = await current.innerText();
  await panel.getByRole("button", { name: "Next" }).click();
  await panel.getByText(/^step 2 of/).waitFor();
  assert.notEqual(await current.innerText(), firstStep);
  await panel.getByRole("group", { name: "Parse tree" }).getByText("fresh").waitFor();

  await workbench.editor.locator(".codelens-decoration a").click();
  await panel.locator("#ladder").getByText("LALR(1)", { exact: true }).waitFor();
});

test("VS Code says when the server is missing, and when it dies", async () => {
  const notification = (text: string) => workbench.page.locator(".notification-toast", { hasText: text });
  await workbench.open("arithmetic.bnf");
  const folder = folderWith({ server: `#!/bin/sh\necho $$ > "$0.pid"\nexec '${variable("GRAMMAR_LS")}' "$@"\n` });

  workbench.setServerPath(join(folder, "absent"));
  await notification('absent" was not found').waitFor();
  await workbench.classStatus.locator(".codicon-warning").waitFor();
  await expectWarnings(0);

  chmodSync(join(folder, "server"), 0o755);
  workbench.setServerPath(join(folder, "server"));
  await expectWarnings(1);
  process.kill(Number(readFileSync(join(folder, "server.pid"), "utf8")), "SIGKILL");
  await notification("The server died and was started again").waitFor();
  await workbench.goTo(1, 1);
  await workbench.hover("F(E)");
});
