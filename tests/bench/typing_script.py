"""Keystrokes as a person makes them, at seeded places all over a grammar."""
import random
import re
from dataclasses import dataclass

from client import Client, Position


@dataclass(frozen=True)
class Use:
    """A symbol in a right part."""

    line: int
    start: int
    end: int
    text: str
    nonterminal: bool


@dataclass(frozen=True)
class Keystroke:
    start: Position
    end: Position
    text: str


def uses_in(client: Client, text: str) -> list[Use]:
    """Asks the server where the symbols are, so that any notation will do."""
    legend = client.capabilities["semanticTokensProvider"]["legend"]
    defining = sum(1 << legend["tokenModifiers"].index(name) for name in ("declaration", "definition"))
    data: list[int] = client.ask("textDocument/semanticTokens/full")[1]["data"]
    lines = text.split("\n")
    uses: list[Use] = []
    line = column = 0
    for at in range(0, len(data), 5):
        down, along, length, kind, modifiers = data[at:at + 5]
        line, column = line + down, along if down else column + along
        word = lines[line][column:column + length]
        name = legend["tokenTypes"][kind]
        if not modifiers & defining and name != "parameter" and lines[line].isascii():
            uses.append(Use(line, column, column + length, word, name == "function"))
    return uses


def typed_and_erased(at: Position, text: str) -> list[Keystroke]:
    line, column = at
    typing = [Keystroke((line, column + index), (line, column + index), letter) for index, letter in enumerate(text)]
    return typing + [Keystroke(key.start, (line, key.start[1] + 1), "") for key in reversed(typing)]


def erased_and_retyped(use: Use) -> list[Keystroke]:
    keys = typed_and_erased((use.line, use.start), use.text)
    return keys[len(use.text):] + keys[:len(use.text)]


def keystrokes(uses: list[Use], text: str, count: int) -> list[Keystroke]:
    """At least `count` of them, after which the text is as it was.

    Of ten places, six get a new symbol, three have one erased and typed again, and one is in an action.
    """
    chance = random.Random(451)
    in_actions = [(number, found.end()) for number, line in enumerate(text.split("\n"))
                  if line.isascii() and (found := re.search(r"\$\$ = ", line))]
    keys: list[Keystroke] = []
    while len(keys) < count:
        kind, use = chance.randrange(10), chance.choice(uses)
        if kind == 0 and in_actions:
            keys += typed_and_erased(chance.choice(in_actions), "(Node *) ")
        elif kind <= 3:
            keys += erased_and_retyped(use)
        else:
            keys += typed_and_erased((use.line, use.end), " " + chance.choice(uses).text)
    return keys


def apply(lines: list[str], key: Keystroke) -> str:
    line = lines[key.start[0]]
    lines[key.start[0]] = line[:key.start[1]] + key.text + line[key.end[1]:]
    return "\n".join(lines)
