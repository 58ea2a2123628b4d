import { action, codeBetween, codeRepository } from "./code";
import { bracket, common, groups, type Language, scope, token } from "./language";

const shared = {
  repository: codeRepository,
  comments: { lineComment: "//", blockComment: ["/*", "*/"] },
  brackets: [bracket.round, bracket.square, bracket.curly],
  quotes: ['"', "'"],
  wordPattern: /%[\w-]+|\w+/.source,
  openRule: /^[\w.-]+\s*:(?!:|.*;\s*$)/,
} satisfies Partial<Language>;

const directive = token("keyword.other", /%[A-Za-z][\w-]*/);
const names = [token(scope.tokenName, /\b[A-Z][A-Z\d_]*\b/), token(scope.ruleName, /[A-Za-z_]\w*/)];
const endOfFile = /(?!)/;

const bisonPatterns = [
  ...common.cComments,
  codeBetween(/%\{/, /%\}/),
  action,
  common.escapedString,
  groups(/(%define|%code)\s+([\w.-]+)/, "keyword.other", "variable.other"),
  directive,
  token("entity.name.type", /<[^{}%]*?>+/),
  token("variable.parameter", /\[[\w.-]+\]/),
  token(scope.arrow, /::=|[:|;]/),
  common.number,
  ...names,
];

export const bison: Language = {
  ...shared,
  patterns: [
    {
      begin: "%%",
      end: endOfFile.source,
      captures: { 0: { name: scope.arrow } },
      patterns: [codeBetween(/%%/, endOfFile), ...bisonPatterns],
    },
    ...bisonPatterns,
  ],
};

export const lemon: Language = {
  ...shared,
  patterns: [
    ...common.cComments,
    action,
    common.escapedString,
    directive,
    token("variable.parameter", /(?<=\()\w+(?=\))/),
    token(scope.arrow, /::=|[.|]/),
    common.number,
    ...names,
  ],
};

export const antlr: Language = {
  ...shared,
  patterns: [
    ...common.cComments,
    action,
    common.escapedString,
    common.characterClass,
    token("keyword.other", /\b(?:grammar|lexer|parser|import|options|tokens|channels|fragment|mode)\b|@[\w:]+/),
    token("keyword.other", /\b(?:returns|locals|throws|catch|finally)\b/),
    groups(/(->)\s*(\w+)/, scope.arrow, "support.function"),
    token("entity.name.tag", /#\s*\w+|<[^<>]*>/),
    token("variable.parameter", /\b\w+(?=\s*\+?=)/),
    token(scope.arrow, /[:|;]/),
    token(scope.operator, /[?*+~.]/),
    token(scope.tokenName, /\b[A-Z]\w*/),
    token(scope.ruleName, /\b[a-z]\w*/),
  ],
};
