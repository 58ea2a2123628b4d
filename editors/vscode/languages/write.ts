// Writes each notation's TextMate grammar and language configuration to dist/.

import { writeFileSync } from "node:fs";
import { antlr, bison, lemon } from "./generators";
import { abnf, bnf, ebnf, gbnf } from "./specifications";

for (const [id, language] of Object.entries({ bnf, ebnf, gbnf, abnf, bison, lemon, antlr })) {
  const { patterns, repository, comments, brackets, quotes, wordPattern, openRule } = language;
  const onEnterRules = openRule && [{ beforeText: openRule.source, action: { indent: "indent" } }];
  const pairs = [...brackets, ...quotes.map((quote) => [quote, quote])];
  const autoClosingPairs = pairs.map(([open, close]) => ({ open, close, notIn: ["string", "comment"] }));

  writeFileSync(`dist/${id}.tmLanguage.json`, JSON.stringify({ scopeName: `source.${id}`, patterns, repository }));
  writeFileSync(
    `dist/${id}.configuration.json`,
    JSON.stringify({ comments, brackets, autoClosingPairs, surroundingPairs: pairs, wordPattern, onEnterRules }),
  );
}
