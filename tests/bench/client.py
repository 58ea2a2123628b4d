"""A minimal LSP client that times the real server over its standard input and output."""
import json
import os
import re
import subprocess
import time
from pathlib import Path
from typing import Any

Json = Any
Position = tuple[int, int]

VERSION = re.compile(rb'"version":\s*(\d+)')


def lsp_position(position: Position) -> Json:
    return {"line": position[0], "character": position[1]}


def encode(message: Json) -> bytes:
    body = json.dumps({"jsonrpc": "2.0", **message}, ensure_ascii=False).encode()
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


class Client:
    """Each timing runs from the first byte sent to the last byte received, without the client's own JSON work."""

    def __init__(self, binary: Path, path: Path, classes: str | None = None) -> None:
        self.uri = path.resolve().as_uri()
        self.version = 0
        self._next_id = 0
        self._buffer = bytearray()
        self._process = subprocess.Popen([binary, "--stdio"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0)
        assert self._process.stdin and self._process.stdout
        self._input = self._process.stdin.fileno()
        self._output = self._process.stdout.fileno()
        capabilities = {"textDocument": {
            "publishDiagnostics": {"relatedInformation": True, "versionSupport": True, "codeDescriptionSupport": True},
            "hover": {"contentFormat": ["markdown"]},
            "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix", "refactor"]}},
                           "resolveSupport": {"properties": ["edit"]}, "dataSupport": True, "disabledSupport": True}}}
        options = {"class": classes} if classes else {}
        self.capabilities: Json = self.request(
            "initialize", {"capabilities": capabilities, "initializationOptions": options})[1]["capabilities"]
        self._send(encode({"method": "initialized", "params": {}}))

    def stop(self) -> None:
        self.request("shutdown", None)
        self._send(encode({"method": "exit"}))
        self._process.wait()

    def resident_megabytes(self) -> float:
        status = Path(f"/proc/{self._process.pid}/status").read_text()
        return int(status.split("VmRSS:")[1].split()[0]) / 1024

    def request(self, method: str, params: Json) -> tuple[float, Json]:
        self._next_id += 1
        message = encode({"id": self._next_id, "method": method, "params": params})
        started = time.perf_counter()
        self._send(message)
        while True:
            body = self._receive()
            elapsed = time.perf_counter() - started
            if b"textDocument/publishDiagnostics" not in body[:100]:
                answer = json.loads(body)
                if answer.get("id") == self._next_id and "method" not in answer:
                    if "error" in answer:
                        raise RuntimeError(f"{method}: {answer['error']['message']}")
                    return elapsed, answer["result"]

    def ask(self, method: str, **params: Json) -> tuple[float, Json]:
        return self.request(method, {"textDocument": {"uri": self.uri}, **params})

    def settle(self) -> float:
        return self.ask("grammar/status")[0]

    def open(self, text: str) -> tuple[float, bytes]:
        return self._publish("textDocument/didOpen", {"languageId": "", "text": text}, {})

    def reopen(self, text: str) -> float:
        self._send(encode({"method": "textDocument/didClose", "params": {"textDocument": {"uri": self.uri}}}))
        self._receive()
        return self.open(text)[0]

    def change(self, start: Position, end: Position, text: str) -> float:
        change = {"range": {"start": lsp_position(start), "end": lsp_position(end)}, "text": text}
        return self._publish("textDocument/didChange", {}, {"contentChanges": [change]})[0]

    def replace_all(self, text: str) -> float:
        return self._publish("textDocument/didChange", {}, {"contentChanges": [{"text": text}]})[0]

    def _publish(self, method: str, document: Json, params: Json) -> tuple[float, bytes]:
        self.version += 1
        identity = {"uri": self.uri, "version": self.version}
        message = encode({"method": method, "params": {"textDocument": identity | document, **params}})
        started = time.perf_counter()
        self._send(message)
        while True:
            body = self._receive()
            elapsed = time.perf_counter() - started
            version = VERSION.search(body)
            if version and int(version[1]) == self.version:
                return elapsed, body

    def _send(self, message: bytes) -> None:
        rest = memoryview(message)
        while rest:
            rest = rest[os.write(self._input, rest):]

    def _fill(self) -> None:
        chunk = os.read(self._output, 1 << 16)
        if not chunk:
            raise RuntimeError("the server closed its output")
        self._buffer += chunk

    def _receive(self) -> bytes:
        while (header_end := self._buffer.find(b"\r\n\r\n")) < 0:
            self._fill()
        end = header_end + 4 + int(self._buffer[:header_end].split(b":")[1].split()[0])
        while len(self._buffer) < end:
            self._fill()
        body = bytes(self._buffer[header_end + 4:end])
        del self._buffer[:end]
        return body
