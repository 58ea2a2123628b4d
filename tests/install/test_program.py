"""Uses an installed grammar-ls as a process. Usage: test_program.py PROGRAM"""

import json
import re
import socket
import subprocess
import sys
import tempfile
import unittest
from io import BufferedIOBase
from pathlib import Path
from typing import IO, Any
from urllib.parse import unquote, urlsplit

PROGRAM = Path(sys.argv[1])
GRAMMAR = "E -> E + T | T\nT -> ( E ) | id\n"
DOCUMENT = {"uri": "untitled:sum", "languageId": "bnf", "version": 1, "text": GRAMMAR}
CAPABILITIES = {"textDocument": {"publishDiagnostics": {"codeDescriptionSupport": True}}}
PATIENCE = 60

Stream = IO[bytes] | BufferedIOBase


def framed(method: str, params: object = None, **more: object) -> bytes:
    body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
    return b"Content-Length: %d\r\n\r\n%b" % (len(body), body)


OPENING = framed("initialize", {"capabilities": CAPABILITIES}, id=1) + framed(
    "textDocument/didOpen", {"textDocument": DOCUMENT}
)
STATUS = framed("grammar/status", {"textDocument": DOCUMENT}, id=2)
ENDING = framed("shutdown", id=3) + framed("exit")


def send(stream: Stream, data: bytes) -> None:
    stream.write(data)
    stream.flush()


def receive(stream: Stream) -> Any:
    """The next message. Anything but protocol on the stream fails the test."""
    header = re.fullmatch(rb"Content-Length: (\d+)\r\n\r\n", stream.readline() + stream.readline())
    assert header
    return json.loads(stream.read(int(header[1])))


def run(*arguments: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([PROGRAM, *arguments], input=GRAMMAR, capture_output=True, text=True, check=False)


class Program(unittest.TestCase):
    def start(self, *arguments: str) -> tuple[subprocess.Popen[bytes], Stream, Stream]:
        pipe = subprocess.PIPE
        server = self.enterContext(subprocess.Popen([PROGRAM, *arguments], stdin=pipe, stdout=pipe, stderr=pipe))
        self.addCleanup(server.kill)
        assert server.stdin
        assert server.stdout
        return server, server.stdin, server.stdout

    def converse(self, requests: Stream, answers: Stream) -> None:
        send(requests, OPENING)
        self.assertEqual(receive(answers)["result"]["serverInfo"]["name"], "grammar-ls")
        [diagnostic] = receive(answers)["params"]["diagnostics"]
        self.assertEqual(diagnostic["code"], "prefix/rule-3")
        page = Path(unquote(urlsplit(diagnostic["codeDescription"]["href"]).path))
        self.assertTrue(page.is_relative_to(PROGRAM.parents[1]), page)
        self.assertIn("prefix/rule-3", page.read_text(encoding="utf-8"))

        send(requests, b"Content-Length: many\r\n\r\n" + STATUS)
        self.assertEqual(receive(answers)["error"]["code"], -32700)
        self.assertEqual(receive(answers)["result"]["version"], 1)
        send(requests, ENDING)
        self.assertEqual(receive(answers), {"jsonrpc": "2.0", "id": 3, "result": None})
        self.assertEqual(answers.read(), b"")

    def test_check(self) -> None:
        result = run("check", "-")
        self.assertEqual(result.returncode, 1)
        self.assertIn("[prefix/rule-3]", result.stdout)

    def test_manual_names_every_command_and_option(self) -> None:
        share = PROGRAM.parents[1] / "share"
        manual = (share / "man/man1/grammar-ls.1").read_text(encoding="utf-8").replace("\\-", "-")
        usage = run("--help").stdout
        commands = re.findall(r"^  ([a-z]+) ", usage, re.MULTILINE)
        self.assertIn("check", commands)
        usage += "".join(run(command, "--help").stdout for command in commands)
        self.assertEqual([word for word in commands + re.findall(r"--[a-z-]+", usage) if word not in manual], [])

    def test_cannot_run_a_program(self) -> None:
        listing = subprocess.check_output(["nm", "--dynamic", "--undefined-only", PROGRAM], text=True)
        imported = re.findall(r"^ +\w (\w+)", listing, re.MULTILINE)
        self.assertIn("listen", imported)
        starts_code = re.compile(r"f?exec[lv]\w*|system|popen|v?fork|clone|posix_spawnp?|wordexp|dlm?open")
        self.assertEqual([name for name in imported if starts_code.fullmatch(name)], [])

    def test_standard_streams(self) -> None:
        server, requests, answers = self.start()
        self.converse(requests, answers)
        self.assertEqual(server.wait(PATIENCE), 0)

    def test_files_as_streams(self) -> None:
        with tempfile.TemporaryFile() as requests, tempfile.TemporaryFile() as answers:
            send(requests, OPENING + ENDING)
            requests.seek(0)
            subprocess.run([PROGRAM, "--stdio"], stdin=requests, stdout=answers, timeout=PATIENCE, check=True)
            answers.seek(0)
            self.assertEqual(receive(answers)["id"], 1)

    def test_port(self) -> None:
        server, _, announcement = self.start("--port", "0")
        address = ("127.0.0.1", int(announcement.readline()))
        with socket.create_connection(address, PATIENCE) as browser:
            browser.sendall(b"POST / HTTP/1.1\r\nHost: 127.0.0.1\r\n" + OPENING)
            self.assertEqual(browser.recv(1), b"")
        with socket.create_connection(address, PATIENCE) as editor, editor.makefile("rwb") as stream:
            self.converse(stream, stream)
        self.assertEqual(server.wait(PATIENCE), 0)

    def test_client_that_stops_reading(self) -> None:
        _, requests, answers = self.start()
        count = 30_000
        send(requests, OPENING + b"".join(framed("none", id=n) + b"noise\r\n" for n in range(count)))
        answered = [receive(answers).get("id") for _ in range(2 * count)]
        self.assertIn(count - 2, answered)

    def test_client_that_vanishes(self) -> None:
        for closes_input in (True, False):
            server, requests, answers = self.start()
            if not closes_input:
                answers.close()
            send(requests, OPENING + b"Content-Length: 100\r\n\r\n{")
            if closes_input:
                requests.close()
            self.assertEqual(server.wait(PATIENCE), 1)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
