"""Times grammar-ls beside `bison -fsyntax-only` on the same file. docs/performance.md explains each figure."""
import argparse
import json
import random
import subprocess
import tempfile
import time
from collections import Counter
from pathlib import Path
from statistics import median

import grammars
from client import Client, lsp_position
from typing_script import Keystroke, Use, apply, keystrokes, uses_in


def run_time(command: list[str | Path], repeats: int) -> float:
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=False)
        times.append(time.perf_counter() - started)
    return median(times)


class Bench:
    def __init__(self, binary: Path, path: Path, peer: float | None) -> None:
        self.binary, self.path, self.peer = binary, path, peer
        self.text = path.read_text(errors="replace")
        client = self.opened()
        self.uses = uses_in(client, self.text)
        client.stop()

    def show(self, label: str, seconds: float) -> None:
        ratio = f"1/{self.peer / seconds:.{0 if self.peer / seconds >= 20 else 1}f} of Bison" if self.peer else ""
        print(f"{label:<58}{seconds * 1000:9.2f} ms   {ratio}", flush=True)

    def opened(self, classes: str | None = None) -> Client:
        client = Client(self.binary, self.path, classes)
        client.open(self.text)
        client.settle()
        return client

    def script(self, count: int) -> list[Keystroke]:
        return keystrokes(self.uses, self.text, count)

    def open_time(self) -> float:
        times = []
        for _ in range(7):
            client = Client(self.binary, self.path)
            times.append(client.open(self.text)[0])
            client.stop()
        return median(times)

    def typing(self, count: int, classes: str | None = None) -> tuple[list[float], float, float]:
        """The sorted times, and the memory after a tenth of the keystrokes and after all."""
        client = self.opened(classes)
        times: list[float] = []
        early = 0.0
        for key in self.script(count):
            times.append(client.change(key.start, key.end, key.text))
            if len(times) == count // 10:
                early = client.resident_megabytes()
        client.settle()
        late = client.resident_megabytes()
        client.stop()
        return sorted(times), early, late

    def without_increments(self, count: int) -> None:
        client = self.opened()
        for label, send in (("keystroke, client sends the whole text, median", client.replace_all),
                            ("keystroke, analysed afresh (close and open), median", client.reopen)):
            lines = self.text.split("\n")
            self.show(label, median(send(apply(lines, key)) for key in self.script(count)))
        client.stop()

    def after_edits(self) -> None:
        """Each sample follows an edit that adds a whole symbol to a production, or takes it away again."""
        client = self.opened()
        chance = random.Random(7)
        nonterminals = [use for use in self.uses if use.nonterminal]
        busiest = Counter(use.text for use in nonterminals).most_common(1)[0][0]
        hovered = next(use for use in nonterminals if use.text == ("a_expr" if "a_expr" in self.text else busiest))
        terminals = [use.text for use in self.uses if not use.nonterminal]
        samples: dict[str, list[float]] = {}
        for _ in range(20):
            use, word = chance.choice(nonterminals), " " + chance.choice(terminals)
            end = (use.line, use.end)
            settled = client.change(end, end, word) + client.settle()
            samples.setdefault("edit of a production to settled conflicts", []).append(settled)
            client.change(end, (use.line, use.end + len(word)), "")
            for label, seconds in self.requests(client, hovered, use):
                samples.setdefault(label, []).append(seconds)
        client.settle()
        for label, times in samples.items():
            self.show(label + ", median", median(times))
        print(f"{'memory after that, with LALR(1) and the fix menu':<58}{client.resident_megabytes():9.1f} MB")
        client.stop()

    @staticmethod
    def requests(client: Client, hovered: Use, use: Use) -> list[tuple[str, float]]:
        busy, here = lsp_position((hovered.line, hovered.start)), lsp_position((use.line, use.start))
        times = [(f"hover on {hovered.text}, just after an edit", client.ask("textDocument/hover", position=busy)[0])]
        client.settle()
        return times + [
            ("definition", client.ask("textDocument/definition", position=here)[0]),
            (f"references to {hovered.text}",
             client.ask("textDocument/references", position=busy, context={"includeDeclaration": True})[0]),
            ("completion", client.ask("textDocument/completion", position=here)[0]),
            ("fix menu", client.ask("textDocument/codeAction", range={"start": here, "end": here},
                                    context={"diagnostics": [], "triggerKind": 1})[0])]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("grammar", type=Path, nargs="?", help="any grammar; by default a generated one")
    parser.add_argument("--binary", type=Path, required=True)
    parser.add_argument("--keystrokes", type=int, default=10_000)
    arguments = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        path: Path = arguments.grammar or Path(folder, "generated.y")
        if not arguments.grammar:
            path.write_text(grammars.generated())
        checked = subprocess.run([arguments.binary, "check", "--format", "json", path], capture_output=True)
        if checked.returncode > 1:
            raise SystemExit(checked.stderr.decode())
        facts = json.loads(checked.stdout)["files"][0]
        print(f"{path.name}: {facts['nonterminals']} nonterminals, {facts['productions']} productions, "
              f"{path.stat().st_size // 1000} KB")
        is_bison = facts["notation"] == "bison"
        peer = run_time(["bison", "-fsyntax-only", path], 5) if is_bison else None
        if peer:
            print(f"{'bison -fsyntax-only':<58}{peer * 1000:9.2f} ms")
        bench = Bench(arguments.binary, path, peer)

        times = bench.typing(arguments.keystrokes)[0]
        bench.show("keystroke to diagnostics, median", median(times))
        bench.show("keystroke to diagnostics, 99th percentile", times[len(times) * 99 // 100])
        alone, early, late = bench.typing(arguments.keystrokes, "prefix")
        bench.show("keystroke with class=prefix, median", median(alone))
        print(f"{'memory with class=prefix':<58}{early:9.1f} MB, and {late:.1f} MB after {len(alone)} keystrokes")
        opening = bench.open_time()
        bench.show("open to first diagnostics", opening)
        bench.show("check, cold", run_time([arguments.binary, "check", path], 9))
        bench.after_edits()
        bench.without_increments(100)

        if is_bison:
            large = Path(folder, "tenfold.y")
            large.write_text(grammars.enlarged(bench.text, 10))
            tenfold = Bench(arguments.binary, large, None)
            count = arguments.keystrokes
            for label, ratio in (("open", tenfold.open_time() / opening),
                                 ("memory with class=prefix", tenfold.typing(count // 4, "prefix")[2] / late),
                                 ("keystroke, median", median(tenfold.typing(count)[0]) / median(times))):
                print(f"{'ten times the size: ' + label:<58}{ratio:9.2f} times")


if __name__ == "__main__":
    main()
