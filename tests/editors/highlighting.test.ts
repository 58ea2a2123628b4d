// Runs the extension's TextMate grammars, as packaging built them, in VS Code's own tokeniser.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { projectRoot } from "./support/environment";

const engine = readFileSync(join(import.meta.dirname, "node_modules/vscode-oniguruma/release/onig.wasm"));
const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(engine).then(() => oniguruma),
  loadGrammar(scope) {
    const path = join(projectRoot, "editors/vscode/dist", `${scope.replace("source.", "")}.tmLanguage.json`);
    return Promise.resolve(textmate.parseRawGrammar(readFileSync(path, "utf8"), path));
  },
});

/** In `marked`, `«text→scope»` says that the innermost scope of the text begins so. */
async function check(language: string, marked: string): Promise<void> {
  const grammar = await registry.loadGrammar(`source.${language}`);
  assert.ok(grammar);
  const mark = /«(.+?)→([a-z.]+)»/g;
  let state = textmate.INITIAL;
  for (const line of marked.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line.replace(mark, "$1"), state);
    state = ruleStack;
    for (const { index, 1: text, 2: expected = "" } of line.matchAll(mark)) {
      const column = line.slice(0, index).replace(mark, "$1").length;
      const scope = tokens.find(({ endIndex }) => column < endIndex)?.scopes.at(-1) ?? "";
      assert.ok(scope.startsWith(expected), `${text ?? ""} in "${line}" is ${scope}`);
    }
  }
}

const samples = {
  bnf: `«# note→comment»
«E'→entity» «->→keyword» + T' «E→source»' | «ε→constant»
«<a b>→entity» ::= «"#"→string» «<c>→entity» < «x→source» >`,
  ebnf: `«[1]→constant» «doc→entity» ::= «[^"]→string» «x→source»«*→keyword» «/* " */→comment»
«my rule→entity» = [ «"a"→string» ], «(* b *)→comment» «c→source» ;`,
  gbnf: String.raw`«root→entity» ::= «"\"#"→string» «[\]#]→string» «item→entity» «# note→comment»`,
  abnf: String.raw`«rule→entity» «=/→keyword» «1*2→constant»«%x30-39→constant» «"\"→string» «<a;b>→string» «; note→comment»`,
  bison: `%{
«#include→keyword» <stdio.h>
extern "C" {
%}
«%token→keyword» «<std::vector<int>>→entity.name.type» «NUM→variable»
%%
«sum→entity»: sum '{' NUM { «if→keyword» («$1→variable.parameter») { «puts→support»("}"); } /* } */ «x→meta.embedded» = '}'; }
  | «term→entity» ;
%%
«int→storage» «x→meta.embedded»;`,
  lemon: `«%left→keyword» «PLUS→variable».
«sum→entity»(«A→variable.parameter») ::= sum PLUS NUM. { «return→keyword»; } «// note→comment»`,
  antlr: String.raw`«grammar→keyword» G;
«sum→entity» : «left→variable.parameter»=sum «'\''→string» {«new→keyword» X();} «# Add→entity.name.tag» ;
«WS→variable» : «[ '{\]]→string»+ -> «skip→support» ;`,
};

for (const [language, marked] of Object.entries(samples)) {
  test(`${language} is highlighted`, () => check(language, marked));
}
