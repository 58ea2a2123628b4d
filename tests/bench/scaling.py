"""Runs grammar-ls on grammars of extreme shapes, under a cap on memory and time, and shows how the cost grows."""
import argparse
import os
import resource
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from client import encode, lsp_position
from shapes import SHAPES, Shape

MOST_BYTES = 4 << 30
MOST_SECONDS = 30
STEP = 4
COMMANDS = ("editor", "check", "classify")


@dataclass
class Cost:
    seconds: float
    megabytes: int
    ended_well: bool
    limited: bool


def editor_session(path: Path) -> bytes:
    """Opens the grammar, types and erases a letter, and deletes all of it."""
    def change(version: int, end: tuple[int, int], text: str) -> bytes:
        edit = {"range": {"start": lsp_position((0, 0)), "end": lsp_position(end)}, "text": text}
        return encode({"method": "textDocument/didChange", "params": {
            "textDocument": {"uri": uri, "version": version}, "contentChanges": [edit]}}) + hover(version)

    def hover(number: int) -> bytes:
        return encode({"id": number, "method": "textDocument/hover", "params": {
            "textDocument": {"uri": uri}, "position": lsp_position((0, 0))}})

    uri, text = path.as_uri(), path.read_text()
    return b"".join([
        encode({"id": 0, "method": "initialize", "params": {"capabilities": {}}}),
        encode({"method": "textDocument/didOpen", "params": {
            "textDocument": {"uri": uri, "version": 1, "languageId": "", "text": text}}}),
        hover(1), change(2, (0, 0), "x"), change(3, (0, 1), ""), change(4, (text.count("\n"), 0), ""),
        encode({"id": 5, "method": "shutdown"}), encode({"method": "exit"})])


def cap_resources() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
    resource.setrlimit(resource.RLIMIT_CPU, (MOST_SECONDS, MOST_SECONDS))


def measure(binary: Path, command: str, shape: Shape, size: int, folder: Path) -> Cost:
    path, messages, output = folder / f"G.{shape.extension}", folder / "messages", folder / "output"
    path.write_text(shape.text(size))
    messages.write_bytes(editor_session(path) if command == "editor" else b"")
    arguments = ["--stdio"] if command == "editor" else [command, str(path)]
    with messages.open() as source, output.open("w") as sink:
        process = subprocess.Popen([binary, *arguments], stdin=source, stdout=sink, stderr=sink,
                                   preexec_fn=cap_resources)
        _, status, usage = os.wait4(process.pid, 0)
    said = output.read_bytes()
    ended_well = os.waitstatus_to_exitcode(status) in (0, 1) and b"out of memory" not in said
    return Cost(usage.ru_utime, usage.ru_maxrss // 1024, ended_well, b" limit" in said)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shapes", nargs="*", help="by default all: " + ", ".join(shape.name for shape in SHAPES))
    parser.add_argument("--binary", type=Path, required=True)
    parser.add_argument("--command", choices=COMMANDS, action="append")
    arguments = parser.parse_args()
    if unknown := set(arguments.shapes) - {shape.name for shape in SHAPES}:
        parser.error("no such shape: " + ", ".join(sorted(unknown)))
    commands = arguments.command or COMMANDS

    print(f"User CPU seconds, their ratio to those of 1/{STEP} the size, and memory. L: a limit was named.")
    print(f"{'':<28}" + "".join(f"{command:<28}" for command in commands))
    failures = 0
    with tempfile.TemporaryDirectory() as folder:
        for shape in SHAPES:
            if arguments.shapes and shape.name not in arguments.shapes:
                continue
            row = f"{shape.name:<18}{shape.size:>7,}   "
            for command in commands:
                small, large = (measure(arguments.binary, command, shape, size, Path(folder))
                                for size in (shape.size // STEP, shape.size))
                failures += not (small.ended_well and large.ended_well)
                mark = "FAIL" if not (small.ended_well and large.ended_well) else "L" if large.limited else ""
                growth = large.seconds / max(small.seconds, 0.01)
                row += f"{large.seconds:5.2f} s {growth:4.1f}x {large.megabytes:5} MB {mark:<5}"
            print(row.rstrip(), flush=True)
    raise SystemExit(f"{failures} runs failed or met a cap" if failures else 0)


if __name__ == "__main__":
    main()
