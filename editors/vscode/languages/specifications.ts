import { blockComment, bracket, common, groups, type Language, lineComment, scope, token } from "./language";

const empty = token("constant.language", /ε|λ|\bepsilon\b/);
const hyphenatedWord = /\w+(?:-\w+)*/.source;

export const bnf: Language = {
  patterns: [
    lineComment(/^\s*(?:#|;|\/\/)|(?<=\s)\/\/(?=\s)/),
    blockComment(/\/\*/, /\*\//),
    groups(/^\s*(<[^<>]+>|[^\s|<]+?)\s*(::=|-->|->|→)/, scope.ruleName, scope.arrow),
    token(scope.ruleName, /<[^\s<>=][^<>]*>/),
    // After a letter, a single quote is a prime.
    token("string.quoted", /"[^"]*"|(?<![\w'])'[^']*'/),
    empty,
    token(scope.arrow, /::=|\|/),
  ],
  comments: { lineComment: "#", blockComment: ["/*", "*/"] },
  brackets: [],
  quotes: ['"'],
  wordPattern: `${hyphenatedWord}'*`,
};

export const ebnf: Language = {
  patterns: [
    ...common.cComments,
    blockComment(/\(\*/, /\*\)/),
    lineComment(/^\s*#(?!x[\da-fA-F])/),
    groups(/^\s*(\[\w+\])?\s*(<?\w[\w .-]*?>?)\s*(::=|=)/, "constant.numeric", scope.ruleName, scope.arrow),
    common.plainString,
    token("string.quoted", /`[^`]*`/),
    token("constant.character", /#x[\da-fA-F]+/),
    // Square brackets also hold optional parts. A class is told by a leading ^, a code or a range.
    token("string.regexp", /\[(?:\^[^\]]*|[^\]\s]*(?:#x|\b\w-\w)[^\]\s]*)\]/),
    token("keyword.other", /^\s*@\w+|<\?\w+\?>/),
    empty,
    token(scope.arrow, /::=|\|/),
    token(scope.operator, /[?*+…]|\s-\s/),
  ],
  comments: { blockComment: ["/*", "*/"] },
  brackets: [bracket.round, bracket.square, bracket.curly],
  quotes: ['"', "'"],
  wordPattern: hyphenatedWord,
};

export const gbnf: Language = {
  patterns: [
    lineComment(/#/),
    common.escapedString,
    common.characterClass,
    token(scope.arrow, /::=|\|/),
    token(scope.operator, /[?*+]/),
    common.number,
    token(scope.ruleName, /[A-Za-z_][\w-]*/),
  ],
  comments: { lineComment: "#" },
  brackets: [bracket.round, bracket.square, bracket.curly],
  quotes: ['"'],
  wordPattern: hyphenatedWord,
};

export const abnf: Language = {
  patterns: [
    lineComment(/;/),
    token("string.quoted", /(?:%[siSI])?"[^"]*"/),
    token("string.unquoted", /<[^>]*>/),
    token("constant.character", /%[bdxBDX][\da-fA-F]+(?:[.-][\da-fA-F]+)*/),
    token(scope.arrow, /=\/?|\//),
    token("constant.numeric", /\d*\*\d*|\d+/),
    token(scope.ruleName, /[A-Za-z][\w-]*/),
  ],
  comments: { lineComment: ";" },
  brackets: [bracket.round, bracket.square],
  quotes: ['"'],
  wordPattern: hyphenatedWord,
};
