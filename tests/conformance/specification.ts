import * as path from "node:path";
import * as ts from "typescript";
import * as lsp from "vscode-languageserver-protocol";
import type { Payload } from "./editor";

// The specification is written as TypeScript types, and its reference package exports them. So each payload
// becomes a typed constant, and the compiler finds what is missing, mistyped, unknown or out of an enumeration.

const preamble = [
  'import * as lsp from "vscode-languageserver-protocol";',
  "type result<T> = T extends lsp.ProtocolRequestType<any, infer R, any, any, any> ? R : null;",
  "type params<T> = T extends { _?: [infer P, ...unknown[]] } ? P : never;",
];

function typeOf({ method, part }: Payload): string | undefined {
  if (method === "$/progress") {
    const value = "lsp.WorkDoneProgressBegin | lsp.WorkDoneProgressReport | lsp.WorkDoneProgressEnd";
    return `{ token: lsp.ProgressToken; value: ${value} }`;
  }
  for (const [name, definition] of Object.entries(lsp)) {
    const { type } = Object(definition) as { type?: lsp.MessageSignature };
    if (type?.method === method) {
      return type.numberOfParams === 0
        ? part === "result"
          ? "null"
          : "undefined"
        : `${part}<typeof lsp.${name}.type>`;
    }
  }
  return undefined;
}

/** Equal for values that the types cannot tell apart. */
function shapeOf(value: unknown, key = ""): string {
  if (Array.isArray(value)) {
    return `[${[...new Set(value.map((item) => shapeOf(item, key)))].sort().join()}]`;
  }
  if (typeof value === "object" && value !== null) {
    const members = Object.entries(value).map(([name, member]) => `${name}:${shapeOf(member, name)}`);
    return `{${members.join()}}`;
  }
  return value === null || ["kind", "severity", "tags", "type"].includes(key) ? String(value) : typeof value;
}

/** What the types cannot say: positions are counts, and ranges run forwards and nest as they must. */
function rangeFaults(value: unknown): string[] {
  if (typeof value !== "object" || value === null) {
    return [];
  }
  const inOrder = (...positions: lsp.Position[]): boolean =>
    positions.every((position, index) => {
      const next = positions[index + 1] ?? position;
      return position.line < next.line || (position.line === next.line && position.character <= next.character);
    });
  const nests = (inner?: lsp.Range, outer?: lsp.Range): boolean =>
    !inner || !outer || inOrder(outer.start, inner.start, inner.end, outer.end);
  const it = value as Partial<lsp.Position & lsp.Range & lsp.DocumentSymbol & lsp.SelectionRange>;
  const sound =
    [it.line ?? 0, it.character ?? 0].every((count) => Number.isInteger(count) && lsp.uinteger.is(count)) &&
    (!it.start || !it.end || inOrder(it.start, it.end)) &&
    nests(it.selectionRange, it.range) &&
    nests(it.range, it.parent?.range);
  return sound ? Object.values(value).flatMap(rangeFaults) : [`bad range in ${JSON.stringify(value)}`];
}

/** For each payload, the ways in which it departs from LSP 3.17. Of those with one shape, the first is typed. */
export function departures(payloads: Payload[]): string[][] {
  const faults = payloads.map(({ value }) => rangeFaults(value));
  const shapes = new Set<string>();
  const lines = payloads.map((payload, index) => {
    const shape = payload.method + payload.part + shapeOf(payload.value);
    if (shapes.has(shape)) {
      return "";
    }
    shapes.add(shape);
    const type = typeOf(payload);
    if (type === undefined) {
      faults[index]?.push("the specification has no such method");
      return "";
    }
    const literal = payload.value === undefined ? "undefined" : JSON.stringify(payload.value);
    return `const payload${index}: ${type} = ${literal.replace(/[\u2028\u2029]/g, " ")};`;
  });

  const options: ts.CompilerOptions = { strict: true, skipLibCheck: true, types: [], lib: ["lib.es2022.d.ts"] };
  const fileName = path.join(__dirname, "payloads.ts").replaceAll("\\", "/");
  const source = ts.createSourceFile(fileName, [...lines, ...preamble].join("\n"), ts.ScriptTarget.ES2022);
  const host = ts.createCompilerHost(options);
  const fromDisk = host.getSourceFile.bind(host);
  host.getSourceFile = (name, version) => (name === fileName ? source : fromDisk(name, version));
  for (const error of ts.getPreEmitDiagnostics(ts.createProgram([fileName], options, host), source)) {
    const message = ts.flattenDiagnosticMessageText(error.messageText, "\n");
    const ofPayload = error.file === source && faults[source.getLineAndCharacterOfPosition(error.start ?? 0).line];
    if (!ofPayload) {
      throw new Error(message);
    }
    ofPayload.push(message);
  }
  return faults;
}
