// Takes the README's pictures, and puts them in the folder that its argument names.

import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { example, launchBrowser } from "./support/environment";
import { writeReport } from "./support/report";
import { Workbench } from "./support/workbench";

async function shoot(page: Page, name: string): Promise<void> {
  // Colours and code lenses come a moment after all that can be waited for.
  await sleep(2000);
  await page.screenshot({ path: join(process.argv[2] ?? ".", `${name}.png`) });
}

async function shootEditor(): Promise<void> {
  const files = Object.fromEntries(
    ["arithmetic.bnf", "statements.y", "settings.ebnf"].map((name) => [name, example(name)]),
  );
  const settings = {
    "breadcrumbs.enabled": false,
    "editor.hover.above": false,
    "editor.stickyScroll.enabled": false,
    "window.commandCenter": false,
    "workbench.activityBar.location": "hidden",
    "workbench.colorTheme": "Default Dark Modern",
  };
  const workbench = await Workbench.start(files, settings, { width: 1000, height: 560 });
  const { page, panel } = workbench;
  const show = async (name: string, line: number, column: number): Promise<void> => {
    await workbench.open(name);
    await workbench.editor.locator(".codelens-decoration a").waitFor();
    await page.keyboard.press("Control+b");
    await workbench.goTo(line, column);
  };
  const close = async (): Promise<void> => {
    await page.keyboard.press("Escape");
    await workbench.runCommand("View: Close All Editors");
    await page.keyboard.press("Control+b");
  };
  try {
    await show("arithmetic.bnf", 3, 8);
    await workbench.highlightFix(/wrap/i);
    await shoot(page, "quick-fix");
    await close();

    await show("statements.y", 9, 7);
    await workbench.editor.locator(".squiggly-warning").first().waitFor();
    await workbench.hover("shift/reduce");
    await shoot(page, "conflict");
    await close();

    await show("settings.ebnf", 7, 1);
    await workbench.runCommand("Grammar: Open Report to the Side");
    await panel.locator('.selected[data-rule="list"]').waitFor();
    await page.mouse.move(0, 0);
    await shoot(page, "panel");
  } finally {
    await workbench.stop();
  }
}

async function shootReport(): Promise<void> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1000, height: 760 } });
    await page.goto(`${pathToFileURL(writeReport("settings.ebnf", example("settings.ebnf"))).href}#examples`);
    await shoot(page, "report");
  } finally {
    await browser.close();
  }
}

await shootEditor();
await shootReport();
