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

export const bracket = { round: ["(", ")"], square: ["[", "]"], curly: ["{", "}"] } as const;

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
export const scope = {
  ruleName: "entity.name.function",
  tokenName: "variable.other.enummember",
  operator: "keyword.operator",
  arrow: "keyword.control",
};

const instruction = token("keyword.other.documentation", /\b(?:grammar-ls|accept|reject)(?=(?: \S+)?:)/);

export function lineComment(begin: RegExp): Pattern {
  return region("comment.line", begin, /$/, [instruction]);
}

export function blockComment(begin: RegExp, end: RegExp): Pattern {
  return region("comment.block", begin, end, [instruction]);
}

/** What several notations write alike. A string is matched whole, so a quote left open colours nothing. */
export const common = {
  cComments: [lineComment(/\/\//), blockComment(/\/\*/, /\*\//)],
  escapedString: token("string.quoted", /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/),
  plainString: token("string.quoted", /"[^"]*"|'[^']*'|“[^”]*”|‘[^’]*’/),
  characterClass: token("string.regexp", /\[(?:[^\]\\]|\\.)*\]/),
  number: token("constant.numeric", /\b\d[\w.]*/),
};
