"""Uses pages of `prev explore` in Chromium. Screenshots stay in the current folder."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

from browser import Browser

root = Path(sys.argv[1])
browser = Browser(height=640)


def explore(program, *flags, stdin=b""):
    subprocess.run(["prev", "explore", *flags, program, "-o", "page.html"], input=stdin, check=True)
    browser.open(Path("page.html"))


def texts(selector):
    return browser.evaluate(f"[...document.querySelectorAll({selector!r})].map(e => e.textContent)")


def marked(stage):
    return "\n".join(texts(f'[aria-label="{stage}"] .marked .text'))


def check_quiet():
    assert not browser.find_events("Runtime.exceptionThrown"), browser.find_events("Runtime.exceptionThrown")
    assert len(browser.find_events("Network.requestWillBeSent")) == 1, "the page asked for another file"


def show_all():
    browser.evaluate("document.querySelectorAll('#toggles input:not(:checked)').forEach(box => box.click())")


def try_opening():
    """The costliest line is in `once`, but `often` costs more as a whole."""
    Path("hot.prev").write_text("""fun getInt():int;
fun once(n:int):int = { while n < 500 do
  n = n + 1 + n / 1000 + n / 2000 + n / 3000;
  end; : n };
fun often(n:int):int = { while n < 500 do
  n = n + n / 1000;
  n = n + n / 1000 + n / 2000;
  n = n + n / 1000;
  n = n + 1; end; : n };
fun main():int = once(getInt()) - often(getInt());
""")
    explore("hot.prev", "-O0", stdin=b"0 0")
    assert texts("#source .marked .number") == ["7"], texts("#source .marked .number")
    assert texts("#panes .pane:not([hidden]) h2")[0].startswith("prev dialect") and "prev.div" in marked("prev dialect")
    assert len(texts("#toggles input:checked")) == len(texts("#panes .pane:not([hidden])")) == 3
    assert browser.evaluate("(panes => panes.scrollWidth <= panes.clientWidth)(document.getElementById('panes'))")
    check_quiet()


def try_keyboard():
    program = shutil.copy(root / "docs/examples/collatz.prev", "collatz.prev")
    explore(program, "-O1")
    show_all()
    browser.press("Home", *["ArrowDown"] * 9)
    assert "n = 3 * n + 1;" in marked("source")
    expected = {"syntax tree": "operator *", "prev dialect": "arith.muli", "scf": "arith.muli", "LLVM dialect": "llvm.mul"}
    expected |= {"LLVM IR": "mul i64", "native assembly": "lea", "mmix dialect": "mmix.", "MMIXAL": "2ADDU"}
    for stage, text in expected.items():
        assert text in marked(stage) and "div" not in marked(stage), (stage, marked(stage))
    toggle = "[0, 3, 4, 5, 6].forEach(n => document.querySelectorAll('#toggles input')[n].click())"
    browser.evaluate(toggle)
    browser.save_screenshot(Path("stages.png"))
    browser.evaluate(toggle)

    run = subprocess.run(["prev", "run", "-O1", "--target=mmix", "--profile", "--stats", program], capture_output=True, text=True)
    line_oops = int(re.search(r"(\d+) .*collatz.prev:10:", run.stderr)[1])
    assert f"Line 10: {line_oops:,} oops" in texts("#status")[0]
    assert f"{int(run.stderr.split('oops=')[1]):,} MMIX oops" in texts("#source h2")[0]

    # The first checkbox hides its pane, and a line of another pane leads back to the source.
    browser.press("Tab", " ")
    assert browser.evaluate("document.querySelector('#panes .pane').hidden")
    browser.press(*["Tab"] * len(expected), "n", "Home", "ArrowDown", "ArrowDown", "ArrowDown")
    assert browser.evaluate("document.activeElement.ariaLabel") == "prev dialect"
    assert "fun length" in marked("source")

    browser.press("2")
    names = [text.split()[0] for text in texts('[aria-label="passes"] .text')]
    browser.evaluate("document.querySelector('[aria-label=passes]').focus()")
    browser.press("Home", *["ArrowDown"] * names.index("prev-promote-scalars"))
    assert any("prev.load" in line for line in texts(".removed"))
    assert any("scf.while" in line for line in texts(".added"))
    assert not any("arith.muli" in line for line in texts(".added, .removed")), "new numbers alone are no change"
    browser.save_screenshot(Path("passes.png"))

    browser.press("3")
    blocks = subprocess.check_output(["prev", "build", "-O1", "--emit=llvm-dialect", program], text=True)
    labels = re.findall(r"^  \^bb", blocks.split("@length(")[1].split("llvm.func")[0], re.MULTILINE)
    assert len(texts("svg .block")) == len(labels) + 1 and len(texts("svg .back")) == 1
    browser.evaluate("document.querySelectorAll('svg .block')[3].focus()")
    browser.press("Enter")
    assert "if n % 2 == 0" in marked("source") and len(texts("svg .marked")) > 1

    colours = []
    for scheme in ("light", "dark"):
        browser.prefer(scheme)
        colours.append(browser.evaluate("getComputedStyle(document.body).backgroundColor"))
    browser.save_screenshot(Path("flow.png"))
    browser.evaluate("document.getElementById('theme').click()")
    assert colours[0] != colours[1] and browser.evaluate("getComputedStyle(document.body).backgroundColor") == colours[0]
    check_quiet()


def try_markup():
    attack = "</script><script>document.title='lost'</script><!-- /*SCRIPT*/ <img src=x>"
    program = Path("a</script><b>.prev")
    program.parent.mkdir()
    text = f'fun putString(s:ptr char):void; fun getInt():int;\nfun main():int = {{ putString("{attack}"); : getInt() }}; # '
    program.write_bytes(text.encode() + b"\xff\n")
    explore(program, stdin=b"42")
    assert browser.evaluate("document.title") == texts("h1")[0] == str(program)
    assert attack in texts("#source .text")[1] and texts("#output") == [attack]
    assert texts("#remark") == ["exit status 42"] and not texts("img, b")
    check_quiet()


def try_other_languages():
    explore(root / "docs/examples/unset.kc")
    assert "[rule 3]" in texts("#remark")[0] and texts("#output") == ["42;"]
    explore(root / "docs/examples/search.pmc")
    browser.press("Home", "ArrowDown")
    assert "prev.throw" in marked("prev dialect")
    Path("forks.pmc").write_text("int main() { return fork(); }")
    explore("forks.pmc")
    assert "MMIX has no processes" in texts("#source h2")[0]
    check_quiet()


def try_long_program():
    """It is quick because the document holds only the rows in sight."""
    subprocess.run([sys.executable, root / "test/bench/generate-large", "2000", "long"], check=True)
    explore("long.prev", "-O1", stdin=b"7")
    browser.press("End")
    assert int(texts("#source .marked .number")[0]) >= 1900
    assert browser.evaluate("document.querySelectorAll('*').length") < 5000
    check_quiet()


try:
    try_opening()
    try_keyboard()
    try_markup()
    try_other_languages()
    try_long_program()
finally:
    browser.close()
