import * as fs from "node:fs";
import * as path from "node:path";
import type * as lsp from "vscode-languageserver-protocol";
import { Editor, type Payload } from "./editor";
import { departures } from "./specification";
import { tour, touredMethods } from "./tour";

const refreshes = { refreshSupport: true };
const recentEditor: lsp.ClientCapabilities = {
  general: { positionEncodings: ["utf-8", "utf-16"] },
  window: { workDoneProgress: true },
  workspace: {
    applyEdit: true,
    configuration: true,
    workspaceEdit: { documentChanges: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
    codeLens: refreshes,
    diagnostics: refreshes,
    inlayHint: refreshes,
    semanticTokens: refreshes,
  },
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    rename: { prepareSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    publishDiagnostics: { relatedInformation: true, codeDescriptionSupport: true, tagSupport: { valueSet: [1, 2] } },
    completion: {
      completionItem: { documentationFormat: ["markdown"], labelDetailsSupport: true },
      completionList: { itemDefaults: ["editRange", "data"] },
    },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "refactor", "source"] } },
      dataSupport: true,
      disabledSupport: true,
      isPreferredSupport: true,
      resolveSupport: { properties: ["edit"] },
    },
  },
};
const pullingEditor = { ...recentEditor, textDocument: { ...recentEditor.textDocument, diagnostic: {} } };

/** What a server may send only to an editor that has said that it understands it. */
const optional = {
  members:
    /"(documentChanges|itemDefaults|labelDetails|isPreferred|disabled|codeDescription|prepareProvider)":|"markdown"/,
  methods: /^(client\/registerCapability|workspace\/configuration|window\/workDoneProgress\/create)$|\/refresh$/,
};

/** The check must refuse each of these, or it proves nothing. */
const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };
const wrongOnPurpose: Payload[] = [
  { method: "textDocument/hover", part: "result", value: { contents: "a", ranges: range } },
  { method: "textDocument/hover", part: "result", value: { contents: { kind: "html", value: "a" } } },
  { method: "textDocument/definition", part: "result", value: [{ range }] },
  { method: "textDocument/documentHighlight", part: "result", value: [{ range, kind: 9 }] },
  {
    method: "textDocument/formatting",
    part: "result",
    value: [{ range: { ...range, start: range.end, end: range.start }, newText: "" }],
  },
  { method: "textDocument/publishDiagnostics", part: "params", value: { uri: "a", diagnostics: [{ range }] } },
  { method: "workspace/configuration", part: "params", value: { items: {} } },
  { method: "window/noSuchMethod", part: "params", value: {} },
];

function grammarsIn(folder: string): string[] {
  const absolute = path.resolve(__dirname, "../../..", folder);
  const names = fs.readdirSync(absolute).filter((name) => /\.(y|g4|[aeg]?bnf)$/.test(name));
  return names.sort().map((name) => path.join(absolute, name));
}

async function faultsOf(program: string): Promise<string[]> {
  const files = ["tests/data/inputs", "tests/conformance/grammars", "examples"].flatMap(grammarsIn);
  const faults: string[] = [];
  const payloads: Payload[] = [];
  for (const [capabilities, opened] of [
    [recentEditor, files],
    [pullingEditor, files.slice(-2)],
    [{}, files],
  ] as const) {
    const editor = new Editor(program, { inlayHints: { sets: true, valueNumbers: true } });
    await tour(editor, capabilities, opened);
    faults.push(...editor.faults);
    payloads.push(...editor.payloads);
    for (const { method, value } of "textDocument" in capabilities ? [] : editor.payloads) {
      const unasked = optional.methods.exec(method) ?? optional.members.exec(JSON.stringify(value ?? null));
      if (unasked) {
        faults.push(`${method}: ${unasked[0]} was sent to an editor that did not ask for it`);
      }
    }
  }
  for (const method of [...touredMethods, "textDocument/publishDiagnostics", "textDocument/diagnostic"]) {
    if (!payloads.some((it) => it.method === method && !["null", "[]"].includes(JSON.stringify(it.value)))) {
      faults.push(`${method}: the server never had anything to say`);
    }
  }
  const all = [...payloads, ...wrongOnPurpose];
  departures(all).forEach((found, index) => {
    if (index < payloads.length) {
      faults.push(...found.map((fault) => `${all[index]?.method}: ${fault}`));
    } else if (found.length === 0) {
      faults.push(`the check accepts a wrong message: ${JSON.stringify(all[index])}`);
    }
  });
  console.log(`${payloads.length} messages checked against LSP 3.17`);
  return [...new Set(faults)];
}

void faultsOf(process.argv[2] ?? "grammar-ls").then((faults) => {
  faults.forEach((fault) => {
    console.error(fault);
  });
  process.exitCode = faults.length === 0 ? 0 : 1;
});
