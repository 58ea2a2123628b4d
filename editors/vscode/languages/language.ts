/** A TextMate rule. Its regular expressions are Oniguruma's. */
export interface Pattern {
  name?: string;
  contentName?: string;
  match?: string;
  begin?: string;
  end?: string;
  captures?: Record<number, { name: string }>;
  include?: string;
  patterns?: Pattern[];
}

export type Pair = readonly [open: string, close: string];

/** What the editor must know of a notation before the server answers. */
export interface Language {
  patterns: Pattern[];
  repository?: Record<string, Pattern>;
  comments: { lineComment?: string; blockComment?: Pair };
  brackets: Pair[];
  quotes: string[];
  wordPattern: string;
  /** Matches a line that opens a rule and leaves it unfinished, so that the next is indented. */
  openRule?: RegExp;
}

export const round: Pair = ["(", ")"];
export const square: Pair = ["[", "]"];
export const curly: Pair = ["{", "}"];

export function token(name: string, match: RegExp): Pattern {
  return { name, match: match.source };
}

/** Gives the groups of `match` these scopes, in turn. */
export function groups(match: RegExp, ...names: string[]): Pattern {
  return { match: match.source, captures: Object.fromEntries(names.map((name, index) => [index + 1, { name }])) };
}

export function region(name: string, begin: RegExp, end: RegExp, patterns: Pattern[] = []): Pattern {
  return { name, begin: begin.source, end: end.source, patterns };
}

// These agree with the colours of the server's semantic tokens, so that nothing changes colour when they arrive.
export const ruleName = "entity.name.function";
export const tokenName = "variable.other.enummember";
export const operator = "keyword.operator";
export const arrow = "keyword.control";

const instruction = token("keyword.other.documentation", /\b(?:grammar-ls|accept|reject)(?=(?: \S+)?:)/);

export function lineComment(begin: RegExp): Pattern {
  return region("comment.line", begin, /$/, [instruction]);
}

export function blockComment(begin: RegExp, end: RegExp): Pattern {
  return region("comment.block", begin, end, [instruction]);
}

export const cComments = [lineComment(/\/\//), blockComment(/\/\*/, /\*\//)];

// A string is matched whole, so a quote left open colours nothing.
export const escapedString = token("string.quoted", /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/);
export const plainString = token("string.quoted", /"[^"]*"|'[^']*'|“[^”]*”|‘[^’]*’/);
export const characterClass = token("string.regexp", /\[(?:[^\]\\]|\\.)*\]/);
export const number = token("constant.numeric", /\b\d[\w.]*/);
