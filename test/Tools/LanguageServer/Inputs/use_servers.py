"""Talks to both language servers over their standard streams."""

import json
import subprocess
from pathlib import Path


class Client:
    def __init__(self, *command, nests_symbols=True):
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        assert self.refuse("shutdown") == -32002
        symbols = {"hierarchicalDocumentSymbolSupport": nests_symbols}
        self.capabilities = self.ask("initialize", capabilities={"textDocument": {"documentSymbol": symbols}})["capabilities"]
        self.send("initialized")

    def write(self, body):
        self.process.stdin.write(b"content-length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def send(self, method, number=None, **parameters):
        message = {"jsonrpc": "2.0", "method": method, "params": parameters}
        self.write(json.dumps(message | ({"id": number} if number else {})).encode())

    def read(self):
        length = int(self.process.stdout.readline().split()[1])
        self.process.stdout.readline()
        return json.loads(self.process.stdout.read(length))

    def ask(self, method, **parameters):
        self.send(method, 1, **parameters)
        return self.read()["result"]

    def refuse(self, method):
        self.send(method, 1)
        return self.read()["error"]["code"]

    def open(self, name, text, language=""):
        self.document = {"uri": Path(name).resolve().as_uri(), "version": 1}
        self.send("textDocument/didOpen", textDocument=self.document | {"languageId": language, "text": text})
        return self.read()["params"]["diagnostics"]

    def change(self, **change):
        self.send("textDocument/didChange", textDocument=self.document, contentChanges=[change])
        return self.read()["params"]["diagnostics"]

    def at(self, what, line, character):
        return self.ask(f"textDocument/{what}", textDocument=self.document, position={"line": line, "character": character})

    def hover(self, line, character):
        return self.at("hover", line, character)["contents"]["value"].split("\n")[1]

    def definition(self, line, character):
        return start(self.at("definition", line, character)[0])

    def outline(self):
        def names(symbols):
            return {symbol["name"]: names(symbol.get("children", [])) for symbol in symbols}

        return names(self.ask("textDocument/documentSymbol", textDocument=self.document))

    def send_malformed_messages(self):
        for body, code in ((b"{oops", -32700), (b"[1]", -32600), (b'{"method": "exit"}', -32600)):
            self.write(body)
            assert self.read()["error"]["code"] == code
        self.process.stdin.write(b"Length: 3\r\n\r\n")
        self.process.stdin.flush()
        assert "Content-Length" in self.read()["error"]["message"]
        self.send("textDocument/hover", 2, position="here")
        assert self.read()["error"]["code"] == -32602
        self.send("textDocument/absent", 3)
        assert self.read()["error"]["code"] == -32601

    def finish(self):
        self.ask("shutdown")
        assert self.refuse("textDocument/hover") == -32600
        self.send("exit")
        assert self.process.wait() == 0


def start(located):
    return located["range"]["start"]["line"], located["range"]["start"]["character"]


def span(line, first, end):
    return {"start": {"line": line, "character": first}, "end": {"line": line, "character": end}}


client = Client("prev-lsp", "--stdio", "--clientProcessId=1")
assert client.capabilities["hoverProvider"]

PREV = """typ point:rec(x:int, y:char);
var p:point;
fun main():int = {
\tp.x = twice(p.x) + cuont;
  : count where var count:int; fun twice(p:int):int = p * 2;
};
"""
[error] = client.open("a b.prev", PREV)
assert error["range"] == span(3, 20, 25) and error["severity"] == 1 and "did you mean 'count'" in error["message"]
assert start(error["relatedInformation"][0]["location"]) == (4, 20)
assert client.hover(3, 1) == "var p:point" and client.hover(3, 3) == "x:int"
assert client.hover(3, 9) == "fun twice(p:int):int" and client.hover(4, 56) == "int"
assert client.definition(3, 13) == (1, 4) and client.definition(4, 54) == (4, 41)
assert client.definition(1, 8) == (0, 4) and client.definition(3, 3) == (0, 14)
assert client.at("hover", 99, 0) is None and client.at("definition", 2, 17) == []
assert client.outline() == {"point": {"x": {}, "y": {}}, "p": {}, "main": {"count": {}, "twice": {"p": {}}}}
assert client.change(range=span(3, 20, 25), text="count") == []
# What is being typed does not take the rest away.
assert "expected" in client.change(text=PREV.replace("+ cuont", "+"))[0]["message"]
assert client.hover(4, 5) == "var count:int"

[warning] = client.open("b.lang24", "pair = (a:int, b:int)\nf(^n:int):int = return n; { spare:pair }")
assert warning["severity"] == 2 and warning["message"].endswith("[-Wunused-variable]")
assert client.hover(1, 23) == "^n:int" and client.hover(1, 35) == "pair = (a:int, b:int)"
assert client.outline()["f"] == {"n": {}, "spare": {}}

assert client.open("b.p26", "fun inc(n:int):int = n + 1\nvar f:(:int:int)\nfun main():int = f = inc, f(1)") == []
assert client.hover(2, 22) == "fun inc(n:int):int" and client.hover(2, 26) == "var f:(:int:int)"
assert start(client.at("definition", 2, 22)[0]) == (0, 4)

# Columns count UTF-16, and an include is found beside a file that is not yet saved.
Path("part.h").write_text("\nint f() { return lost; }")
inner, outer = client.open("c.c", '#include "part.h"\nint main() { "\U0001f600č" + x; }', "pmc")
assert outer["range"] == span(1, 21, 22)
assert "part.h: 'lost' is not declared" in inner["message"] and start(inner["relatedInformation"][0]["location"])[0] == 1
assert inner["range"] == span(0, 0, 17)

# What the editor has of a header counts, saved or not.
[still_wrong] = client.open("part.h", "int f() { return 1; }")
assert still_wrong["range"] == outer["range"]
[at_include] = client.open("e.c", '\n#include "new.h"\nint main() { return g(); }', "pmc")
assert start(at_include)[0] == 1 and "new.h" in at_include["message"]
assert client.open("new.h", "int g() { return 2; }") == []

# A lone carriage return ends a line, and a byte-order mark takes a column.
assert client.open("f.prev", "var a:int;\rvar b:nope;")[0]["range"] == span(1, 6, 10)
assert client.open("g.prev", "\ufeffvar b:nope;")[0]["range"] == span(0, 7, 11)

assert "multiplication" in client.open("d.kc", "int main() { 2 * 3; }")[0]["message"]
assert client.outline() == {}

client.send_malformed_messages()
client.finish()

client = Client("prev-lsp", nests_symbols=False)
client.open("flat.prev", PREV)
flat = client.ask("textDocument/documentSymbol", textDocument=client.document)
assert [(symbol["name"], symbol.get("containerName")) for symbol in flat[:2]] == [("point", None), ("x", "point")]
assert flat[1]["location"]["uri"] == client.document["uri"] and start(flat[1]["location"]) == (0, 14)
client.finish()

cut = subprocess.run(["prev-lsp"], input=b"Content-Length: 99\r\n\r\n{", capture_output=True)
assert cut.returncode == 1 and b"without an 'exit'" in cut.stderr

client = Client("prev-mlir-lsp", "--stdio", "--clientProcessId=1")
client.send_malformed_messages()
MLIR = 'func.func @f() -> i64 {\n  %x = prev.var "x" : i64\n  %0 = prev.load %x : i64\n  return %0 : i64\n}'
assert client.open("e.mlir", MLIR, "mlir") == []
assert client.definition(2, 18) == (1, 2)
assert "!prev.ptr<i64>" in client.at("hover", 2, 18)["contents"]["value"]
assert client.open("f.mlir", "\ufeff" + MLIR.replace("\n", "\r"), "mlir") == []
assert client.definition(2, 18) == (1, 2)
assert "prev.leave" in client.change(text="func.func @f() {\n  prev.leave @out\n  return\n}")[0]["message"]
client.finish()

lines = b'{"jsonrpc": "2.0", "id": 7, "method": "shutdown"}\n// -----\n{"jsonrpc": "2.0", "method": "exit"}\n'
assert b'"id": 7' in subprocess.run(["prev-mlir-lsp", "--lit-test"], input=lines, capture_output=True, check=True).stdout
