import * as fs from "node:fs";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver-protocol";
import type { Editor } from "./editor";

const atPosition = ["hover", "definition", "references", "documentHighlight", "prepareRename", "rename"];
const onDocument = ["documentSymbol", "foldingRange", "documentLink", "semanticTokens/full", "codeLens", "formatting"];
const onRange = ["semanticTokens/range", "inlayHint", "rangeFormatting"];

/** Each of these must give something other than nothing, or the tour has not tested it. */
export const touredMethods = [
  ...[...atPosition, ...onDocument, ...onRange].map((name) => `textDocument/${name}`),
  ...["completion", "selectionRange", "prepareCallHierarchy", "codeAction"].map((name) => `textDocument/${name}`),
  "callHierarchy/incomingCalls",
  "callHierarchy/outgoingCalls",
  "workspace/symbol",
];

/** Members that only some requests need. A server must ignore those that it does not know. */
const extras = {
  newName: "renamed",
  options: { tabSize: 4, insertSpaces: true },
};

/** A few of the places where a word starts, spread over the text. */
function placesIn(text: string): lsp.Position[] {
  const places = text
    .split("\n")
    .flatMap((line, index) => [...line.matchAll(/[\w$%']+/g)].map((word) => lsp.Position.create(index, word.index)));
  return places.filter((_, index) => index % Math.ceil(places.length / 12) === 0);
}

async function visit(editor: Editor, textDocument: lsp.TextDocumentIdentifier, position: lsp.Position): Promise<void> {
  const here = { textDocument, position };
  for (const name of atPosition) {
    await editor.request(`textDocument/${name}`, { ...here, ...extras, context: { includeDeclaration: true } });
  }
  await editor.request("textDocument/selectionRange", { textDocument, positions: [position] });
  const list = await editor.request<lsp.CompletionList>("textDocument/completion", here);
  for (const item of list?.items.slice(0, 1) ?? []) {
    await editor.request("completionItem/resolve", { data: list?.itemDefaults?.data as unknown, ...item });
  }
  for (const item of (await editor.request<object[]>("textDocument/prepareCallHierarchy", here)) ?? []) {
    await editor.request("callHierarchy/incomingCalls", { item });
    await editor.request("callHierarchy/outgoingCalls", { item });
  }
  const range = lsp.Range.create(position, position);
  const context = { diagnostics: [] };
  const actions = await editor.request<lsp.CodeAction[]>("textDocument/codeAction", { textDocument, range, context });
  for (const action of actions?.filter(({ data, kind }) => data && !kind?.startsWith("source")).slice(0, 1) ?? []) {
    await editor.request("codeAction/resolve", action);
  }
}

/** Opens each file, asks for all that the server offers, and breaks the file by an edit. */
export async function tour(editor: Editor, capabilities: lsp.ClientCapabilities, files: string[]): Promise<void> {
  const rootUri = pathToFileURL(path.dirname(files[0] ?? ".")).href;
  await editor.request("initialize", { processId: null, rootUri, capabilities });
  editor.notify("initialized", {});
  const settings = { "grammar-ls": { inlayHints: { sets: true, valueNumbers: true } } };
  editor.notify("workspace/didChangeConfiguration", { settings });
  for (const file of files) {
    const text = fs.readFileSync(file, "utf8");
    const textDocument = { uri: pathToFileURL(file).href };
    const range = lsp.Range.create(0, 0, text.split("\n").length, 0);
    editor.notify("textDocument/didOpen", { textDocument: { ...textDocument, languageId: "", version: 1, text } });
    for (const position of placesIn(text)) {
      await visit(editor, textDocument, position);
    }
    for (const name of [...onDocument, ...onRange]) {
      await editor.request(`textDocument/${name}`, { textDocument, range, ...extras });
    }
    await editor.request("workspace/symbol", { query: "s" });
    const contentChanges = [{ range: lsp.Range.create(1, 2, 1, 2), text: " ( { ' 𝒜 " }];
    editor.notify("textDocument/didChange", { textDocument: { ...textDocument, version: 2 }, contentChanges });
    await visit(editor, textDocument, lsp.Position.create(1, 4));
    if (capabilities.textDocument?.diagnostic) {
      const report = await editor.request<{ resultId?: string }>("textDocument/diagnostic", { textDocument });
      await editor.request("textDocument/diagnostic", { textDocument, previousResultId: report?.resultId });
    }
    editor.notify("textDocument/didClose", { textDocument });
  }
  editor.notify("workspace/didChangeConfiguration", { settings: { "grammar-ls": { class: "no such class" } } });
  await editor.quit();
}
