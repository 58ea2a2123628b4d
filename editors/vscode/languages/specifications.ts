import {
  arrow,
  blockComment,
  cComments,
  characterClass,
  curly,
  escapedString,
  groups,
  type Language,
  lineComment,
  number,
  operator,
  plainString,
  round,
  ruleName,
  square,
  token,
} from "./language";

const empty = token("constant.language", /ε|λ|\bepsilon\b/);
const hyphenatedWord = /\w+(?:-\w+)*/.source;

export const bnf: Language = {
  patterns: [
    lineComment(/^\s*(?:#|;|\/\/)|(?<=\s)\/\/(?=\s)/),
    blockComment(/\/\*/, /\*\//),
    groups(/^\s*(<[^<>]+>|[^\s|<]+?)\s*(::=|-->|->|→)/, ruleName, arrow),
    token(ruleName, /<[^\s<>=][^<>]*>/),
    // After a letter, a single quote is a prime.
    token("string.quoted", /"[^"]*"|(?<![\w'])'[^']*'/),
    empty,
    token(arrow, /::=|\|/),
  ],
  comments: { lineComment: "#", blockComment: ["/*", "*/"] },
  brackets: [],
  quotes: ['"'],
  wordPattern: `${hyphenatedWord}'*`,
};

export const ebnf: Language = {
  patterns: [
    ...cComments,
    blockComment(/\(\*/, /\*\)/),
    lineComment(/^\s*#(?!x[\da-fA-F])/),
    groups(/^\s*(\[\w+\])?\s*(<?\w[\w .-]*?>?)\s*(::=|=)/, "constant.numeric", ruleName, arrow),
    plainString,
    token("string.quoted", /`[^`]*`/),
    token("constant.character", /#x[\da-fA-F]+/),
    // Square brackets also hold optional parts. A class is told by a leading ^, a code or a range.
    token("string.regexp", /\[(?:\^[^\]]*|[^\]\s]*(?:#x|\b\w-\w)[^\]\s]*)\]/),
    token("keyword.other", /^\s*@\w+|<\?\w+\?>/),
    empty,
    token(arrow, /::=|\|/),
    token(operator, /[?*+…]|\s-\s/),
  ],
  comments: { blockComment: ["/*", "*/"] },
  brackets: [round, square, curly],
  quotes: ['"', "'"],
  wordPattern: hyphenatedWord,
};

export const gbnf: Language = {
  patterns: [
    lineComment(/#/),
    escapedString,
    characterClass,
    token(arrow, /::=|\|/),
    token(operator, /[?*+]/),
    number,
    token(ruleName, /[A-Za-z_][\w-]*/),
  ],
  comments: { lineComment: "#" },
  brackets: [round, square, curly],
  quotes: ['"'],
  wordPattern: hyphenatedWord,
};

export const abnf: Language = {
  patterns: [
    lineComment(/;/),
    token("string.quoted", /(?:%[siSI])?"[^"]*"/),
    token("string.unquoted", /<[^>]*>/),
    token("constant.character", /%[bdxBDX][\da-fA-F]+(?:[.-][\da-fA-F]+)*/),
    token(arrow, /=\/?|\//),
    token("constant.numeric", /\d*\*\d*|\d+/),
    token(ruleName, /[A-Za-z][\w-]*/),
  ],
  comments: { lineComment: ";" },
  brackets: [round, square],
  quotes: ['"'],
  wordPattern: hyphenatedWord,
};
