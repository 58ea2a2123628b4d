import * as vscode from "vscode";

/** `yacc` is what other extensions call Bison's files. */
const languages = ["bnf", "ebnf", "gbnf", "abnf", "bison", "yacc", "lemon", "antlr"];

export const grammarSelector = languages.flatMap((language) =>
  ["file", "untitled"].map((scheme) => ({ language, scheme })),
);

export function isGrammar(document: vscode.TextDocument): boolean {
  return vscode.languages.match(grammarSelector, document) > 0;
}

export function activeGrammar(): vscode.TextDocument | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return document && isGrammar(document) ? document : undefined;
}
