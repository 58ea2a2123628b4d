import { action, codeBetween, codeRepository } from "./code";
import {
  arrow,
  cComments,
  characterClass,
  curly,
  escapedString,
  groups,
  type Language,
  number,
  operator,
  round,
  ruleName,
  square,
  token,
  tokenName,
} from "./language";

const shared = {
  repository: codeRepository,
  comments: { lineComment: "//", blockComment: ["/*", "*/"] },
  brackets: [round, square, curly],
  quotes: ['"', "'"],
  wordPattern: /%[\w-]+|\w+/.source,
  openRule: /^[\w.-]+\s*:(?!:|.*;\s*$)/,
} satisfies Partial<Language>;

const directive = token("keyword.other", /%[A-Za-z][\w-]*/);
const names = [token(tokenName, /\b[A-Z][A-Z\d_]*\b/), token(ruleName, /[A-Za-z_]\w*/)];
const endOfFile = /(?!)/;

const bisonPatterns = [
  ...cComments,
  codeBetween(/%\{/, /%\}/),
  action,
  escapedString,
  groups(/(%define|%code)\s+([\w.-]+)/, "keyword.other", "variable.other"),
  directive,
  token("entity.name.type", /<[^{}%]*?>+/),
  token("variable.parameter", /\[[\w.-]+\]/),
  token(arrow, /::=|[:|;]/),
  number,
  ...names,
];

export const bison: Language = {
  ...shared,
  patterns: [
    {
      begin: "%%",
      end: endOfFile.source,
      captures: { 0: { name: arrow } },
      patterns: [codeBetween(/%%/, endOfFile), ...bisonPatterns],
    },
    ...bisonPatterns,
  ],
};

export const lemon: Language = {
  ...shared,
  patterns: [
    ...cComments,
    action,
    escapedString,
    directive,
    token("variable.parameter", /(?<=\()\w+(?=\))/),
    token(arrow, /::=|[.|]/),
    number,
    ...names,
  ],
};

export const antlr: Language = {
  ...shared,
  patterns: [
    ...cComments,
    action,
    escapedString,
    characterClass,
    token("keyword.other", /\b(?:grammar|lexer|parser|import|options|tokens|channels|fragment|mode)\b|@[\w:]+/),
    token("keyword.other", /\b(?:returns|locals|throws|catch|finally)\b/),
    groups(/(->)\s*(\w+)/, arrow, "support.function"),
    token("entity.name.tag", /#\s*\w+|<[^<>]*>/),
    token("variable.parameter", /\b\w+(?=\s*\+?=)/),
    token(arrow, /[:|;]/),
    token(operator, /[?*+~.]/),
    token(tokenName, /\b[A-Z]\w*/),
    token(ruleName, /\b[a-z]\w*/),
  ],
};
