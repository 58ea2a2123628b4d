"""Grammars of extreme shapes, each in any size."""
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Shape:
    name: str
    extension: str
    size: int
    text: Callable[[int], str]


def each(count: int, pattern: str, separator: str = "") -> str:
    """In `pattern`, {i} counts from 0, {next} is one more, and {code} is a character of its own in hexadecimal."""
    return separator.join(pattern.format(i=i, next=i + 1, code=f"{0x10000 + i:X}") for i in range(count))


def empty_rules(count: int) -> str:
    return each(count, "n{i} ::= 't{i}'?\n")


SHAPES = [
    Shape("chain", "bnf", 100_000, lambda n: each(n, "A{i} -> a A{next}\n") + f"A{n} -> a\n"),
    Shape("chain-bison", "y", 100_000, lambda n: "%%\n" + each(n, "r{i}: 'a' r{next};\n") + f"r{n}: 'a';\n"),
    Shape("chain-antlr", "g4", 100_000, lambda n: "grammar G;\n" + each(n, "r{i}: 'a' r{next};\n") + f"r{n}: 'a';\n"),
    Shape("left-chain", "bnf", 100_000, lambda n: each(n, "A{i} -> A{next} a\n") + f"A{n} -> a\n"),
    Shape("unit-chain", "bnf", 100_000, lambda n: each(n, "A{i} -> A{next}\n") + f"A{n} -> a\n"),
    Shape("left-ring", "bnf", 100_000, lambda n: each(n, "A{i} -> A{next} a | b\n") + f"A{n} -> A0 a\n"),
    Shape("unit-ring", "bnf", 100_000, lambda n: each(n, "A{i} -> A{next}\n") + f"A{n} -> A0 | a\n"),
    Shape("levels", "bnf", 10_000, lambda n: each(n, "E{i} -> E{i} o{i} E{next} | E{next}\n") + f"E{n} -> a\n"),
    Shape("alternatives", "bnf", 100_000, lambda n: "S -> " + each(n, "t{i}", " | ") + "\n"),
    Shape("alternative-rules", "bnf", 100_000, lambda n: each(n, "S -> t{i}\n")),
    Shape("wide-line", "bnf", 100_000, lambda n: "S -> " + each(n, "é", " | ") + "\n"),
    Shape("fan", "bnf", 100_000, lambda n: "S -> " + each(n, "x A{i}", " | ") + "\n" + each(n, "A{i} -> t{i}\n")),
    Shape("one-right-part", "bnf", 5_000, lambda n: "S -> " + each(n, "A{i}", " | ") + "\n" + each(n, "A{i} -> a b\n")),
    Shape("long", "bnf", 100_000, lambda n: "S -> " + each(n, "a", " ") + "\n"),
    Shape("long-distinct", "bnf", 100_000, lambda n: "S -> " + each(n, "A{i}", " ") + "\n" + each(n, "A{i} -> t{i}\n")),
    Shape("long-recursive", "bnf", 100_000, lambda n: "S -> " + each(n, "L ;", " ") + "\nL -> L a | a\n"),
    Shape("group", "ebnf", 100_000,
          lambda n: "s ::= 'x' (" + each(n, "n{i}", " | ") + ")\n" + each(n, "n{i} ::= 't{i}'\n")),
    Shape("looped-group", "ebnf", 100_000, lambda n: "s ::= (" + each(n, "'t{i}'", " | ") + ")*\n"),
    Shape("optional", "ebnf", 2_000, lambda n: "s ::= " + each(n, "'t{i}'?", " ") + "\n"),
    Shape("optional-same", "ebnf", 2_000, lambda n: "s ::= " + each(n, "'a'?", " ") + "\n"),
    Shape("nullable", "ebnf", 2_000, lambda n: "s ::= " + each(n, "n{i}", " ") + "\n" + empty_rules(n)),
    Shape("very-nullable", "ebnf", 100_000, lambda n: "s ::= " + each(n, "n{i}", " ") + "\n" + empty_rules(n)),
    Shape("subsets", "ebnf", 40, lambda n: "s ::= ('a'|'b')* 'a' " + each(n, "('a'|'b')", " ") + "\n"),
    Shape("wild-subsets", "g4", 1_000,
          lambda n: "grammar G;\ns: .* 'a' " + each(40, ".", " ") + " | " + each(n, "'t{i}'", " ") + ";\n"),
    Shape("undefined", "ebnf", 100_000, lambda n: each(n, "r{i} ::= missing{i} r{next}\n")),
    Shape("unreachable", "bnf", 100_000, lambda n: each(n, "A{i} -> t{i}\n")),
    Shape("complements", "ebnf", 20_000, lambda n: each(n, "r{i} ::= [^#x{code}] r{next}\n") + f"r{n} ::= 'a'\n"),
    Shape("wildcards", "g4", 20_000,
          lambda n: "grammar G;\n" + each(n, "r{i}: 't{i}' . r{next};\n") + f"r{n}: 'a';\n"),
    Shape("tokens", "y", 100_000, lambda n: each(n, "%token T{i}\n") + "%%\ns: " + each(n, "T{i}", " | ") + ";\n"),
    Shape("comments", "bnf", 100_000,
          lambda n: each(n, "A{i} -> a A{next} # grammar-ls: allow prefix/rule-1\n") + f"A{n} -> a\n"),
]
