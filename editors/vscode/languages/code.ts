import { common, type Pattern, region, token } from "./language";

// A grammar seldom says which language its code is in, and a full grammar for the wrong one loses count of the
// braces. So code gets the rules that C, C++, Java and Go share.

function words(name: string, list: string): Pattern {
  return { name, match: `\\b(?:${list.trim().split(/\s+/).join("|")})\\b` };
}

const code: Pattern[] = [
  ...common.cComments,
  token("string.quoted", /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.){1,10}'|`[^`]*`/),
  token("variable.parameter", /[$@](?:<[^<>\s][^<>]*>)?(?:\$|-?\d+|\w+|\[[\w.-]+\])/),
  token("keyword.control.directive", /^\s*#\s*[a-z]+/),
  words(
    "keyword.control",
    `break case catch continue default defer delete do else finally for goto if import new package range return
     sizeof switch throw try using while`,
  ),
  words(
    "storage.type",
    `auto bool boolean char class const double enum extern final float func inline int interface long namespace
     private protected public short signed static struct template typedef typename union unsigned var void`,
  ),
  words("constant.language", "false nil NULL null nullptr this true"),
  token("support.function", /\b[A-Za-z_]\w*(?=\s*\()/),
  common.number,
];

/** Code between two marks, in which braces need not match. */
export function codeBetween(begin: RegExp, end: RegExp): Pattern {
  return {
    begin: begin.source,
    end: end.source,
    captures: { 0: { name: "keyword.control" } },
    contentName: "meta.embedded.code",
    patterns: [{ include: "#code" }],
  };
}

export const action: Pattern = { include: "#action" };

export const codeRepository: Record<string, Pattern> = {
  code: { patterns: code },
  action: region("meta.embedded.code", /\{/, /\}/, [action, { include: "#code" }]),
};
