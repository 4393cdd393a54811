// The page of `prev explore`. Text from the data reaches the document only as `textContent`.

/* global drawGraph */

const ROW_HEIGHT = 18;
const SPARE_ROWS = 40;
const PANE_WIDTH = 320;
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const formatCount = (count) => count.toLocaleString("en");

/** The line of the source that is marked everywhere, or 0. */
let chosenLine = 0;

function create(tag, parent, className = "", text = "") {
  const element = parent.appendChild(document.createElement(tag));
  return Object.assign(element, { className, textContent: text });
}

/** A list of lines, of which only those in sight are in the document. */
class Pane {
  /** `decorate(row, index)` may add to a row, and `onMove(index)` follows the cursor. */
  constructor(parent, title, { decorate = () => {}, onMove = (index) => choose(this.origins[index], this) } = {}) {
    Object.assign(this, { decorate, onMove, lines: [], origins: [], cursor: -1, id: `pane${Pane.all.length}` });
    this.element = create("section", parent, "pane");
    this.note = create("span", create("h2", this.element, "", title));
    this.view = create("div", this.element, "lines");
    this.view.tabIndex = 0;
    this.view.setAttribute("role", "listbox");
    this.view.setAttribute("aria-label", title);
    this.sheet = create("div", this.view, "sheet");
    this.view.onscroll = () => this.draw();
    this.view.onkeydown = (event) => this.handleKey(event);
    new ResizeObserver(() => this.draw()).observe(this.view);
    Pane.all.push(this);
  }

  show({ text, origins }) {
    Object.assign(this, { lines: origins.length > 0 ? text.split("\n") : [], origins, cursor: -1 });
    this.sheet.style.height = `${this.lines.length * ROW_HEIGHT}px`;
    this.view.scrollTop = 0;
    this.mark();
  }

  /** Rows that stay in sight keep their elements, so that a selection of text survives. */
  draw() {
    const first = Math.max(Math.floor(this.view.scrollTop / ROW_HEIGHT) - SPARE_ROWS, 0);
    const end = Math.min(first + Math.ceil(this.view.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS, this.lines.length);
    const old = new Map([...this.sheet.children].map((row) => [row.index, row]));
    for (const row of old.values()) if (row.index < first || row.index >= end || row.lines !== this.lines) row.remove();
    let previous = null;
    for (let index = first; index < end; ++index) {
      const row = old.has(index) && old.get(index).isConnected ? old.get(index) : this.createRow(index, previous);
      const isMarked = chosenLine > 0 && this.origins[index] === chosenLine;
      row.classList.toggle("marked", isMarked);
      row.classList.toggle("cursor", index === this.cursor);
      row.setAttribute("aria-selected", index === this.cursor);
      previous = row;
    }
  }

  createRow(index, previous) {
    const row = Object.assign(create("div", this.sheet, "row"), { index, lines: this.lines, id: `${this.id}-${index}` });
    this.sheet.insertBefore(row, previous ? previous.nextSibling : this.sheet.firstChild);
    row.setAttribute("role", "option");
    row.style.top = `${index * ROW_HEIGHT}px`;
    row.onclick = () => this.moveTo(index);
    this.decorate(row, index);
    create("span", row, "text", this.lines[index]);
    return row;
  }

  reveal(index) {
    const top = index * ROW_HEIGHT;
    if (top < this.view.scrollTop || top + ROW_HEIGHT > this.view.scrollTop + this.view.clientHeight)
      this.view.scrollTop = top - this.view.clientHeight / 3;
  }

  /** Marks what the chosen line became, and, unless the choice was made here, goes there. */
  mark(keepsPlace = false) {
    this.marked = [];
    this.origins.forEach((origin, index) => chosenLine > 0 && origin === chosenLine && this.marked.push(index));
    if (!keepsPlace && this.marked.length > 0) {
      this.cursor = this.marked[0];
      this.reveal(this.cursor);
    }
    if (this.countsMarks) this.note.textContent = chosenLine > 0 ? `${this.marked.length} marked` : "";
    this.draw();
  }

  moveTo(index) {
    if (this.lines.length === 0) return;
    this.cursor = Math.max(0, Math.min(index, this.lines.length - 1));
    this.reveal(this.cursor);
    this.view.setAttribute("aria-activedescendant", `${this.id}-${this.cursor}`);
    this.onMove(this.cursor);
    this.draw();
  }

  handleKey(event) {
    const page = Math.floor(this.view.clientHeight / ROW_HEIGHT) - 1;
    const target = {
      ArrowDown: this.cursor + 1,
      ArrowUp: this.cursor - 1,
      PageDown: this.cursor + page,
      PageUp: this.cursor - page,
      Home: 0,
      End: this.lines.length,
      n: this.marked.find((index) => index > this.cursor),
      p: this.marked.filter((index) => index < this.cursor).pop(),
    }[event.key];
    if (target === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    this.moveTo(target);
  }
}
Pane.all = [];

// Views

const totalOops = data.oops.reduce((sum, count) => sum + count, 0);
let markGraph = () => {};

function choose(line, from = null) {
  chosenLine = line;
  Pane.all.forEach((pane) => pane.mark(pane === from));
  markGraph();
  const oops = data.oops[line] || 0;
  const cost = totalOops > 0 ? `: ${formatCount(oops)} oops, ${((100 * oops) / totalOops).toFixed(1)}% of the run` : "";
  byId("status").textContent = line > 0 ? `Line ${line}${cost}` : "Choose a line to see what it became.";
}

function setUpSource() {
  const most = data.oops.slice(1).reduce((a, b) => Math.max(a, b), 1);
  const decorate = (row, index) => {
    create("span", row, "number", index + 1);
    const oops = data.oops[index + 1];
    if (totalOops > 0)
      create("span", row, "oops", oops ? formatCount(oops) : "").style.backgroundSize = `${(100 * oops) / most}% 14px`;
  };
  const pane = new Pane(byId("source"), "source", { decorate });
  pane.show({ text: data.source.text, origins: data.source.origins.map((_, index) => index + 1) });
  pane.note.textContent =
    totalOops > 0 ? `${formatCount(totalOops)} MMIX oops, ${formatCount(data.oops[0])} in no line` : data.remark;
  return pane;
}

/** Returns the stages that open: as many as fit the window, the most telling first. */
function chooseStages() {
  const wanted = ["prev dialect", "imported", "MMIXAL", "scf", "native assembly", "LLVM dialect"];
  const rank = ({ name }) => (wanted.includes(name) ? wanted.indexOf(name) : wanted.length);
  const count = Math.max(Math.floor(byId("panes").clientWidth / PANE_WIDTH), 1);
  return [...data.stages].sort((a, b) => rank(a) - rank(b)).slice(0, count);
}

/** Returns the costliest line of the function that costs most, or 0 if nothing has run. */
function findHottestLine() {
  const cost = (line) => (line > 0 && data.oops[line]) || 0;
  const total = (lines) => lines.reduce((sum, line) => sum + cost(line), 0);
  const findMost = (all, measure, none) => all.reduce((best, one) => (measure(one) > measure(best) ? one : best), none);
  // At the first stage, no function has been inlined into another.
  const functions = data.graphs
    .filter((graph) => graph.stage === data.graphs[0].stage)
    .map((graph) => [...new Set(graph.blocks.flatMap((block) => block.origins))]);
  return findMost(findMost(functions, total, []), cost, 0);
}

function setUpStages() {
  const open = chooseStages();
  for (const stage of data.stages) {
    const pane = Object.assign(new Pane(byId("panes"), stage.name), { countsMarks: true });
    pane.show(stage);
    const label = create("label", byId("toggles"));
    const box = Object.assign(create("input", label), { type: "checkbox", checked: open.includes(stage) });
    pane.element.hidden = !box.checked;
    label.append(` ${stage.name}`);
    box.onchange = () => {
      pane.element.hidden = !box.checked;
      pane.mark();
    };
  }
}

function setUpPasses() {
  const summarise = ({ name, text }) => {
    const count = (sign) => `\n${text}`.split(`\n${sign}`).length - 1;
    return text ? `${name.padEnd(29)} +${count("+")} −${count("-")}` : name;
  };
  const list = new Pane(byId("passes"), "passes", {
    decorate: (row, index) => row.classList.toggle("quiet", !data.passes[index].text),
    onMove: (index) => {
      const pass = data.passes[index];
      changes.note.textContent = pass.text ? pass.name : `${pass.name} changed nothing`;
      changes.show({ text: pass.text.replace(/^@$/gm, "⋯"), origins: pass.origins });
    },
  });
  const changes = new Pane(byId("passes"), "changes", {
    decorate: (row, index) => row.classList.add({ "+": "added", "-": "removed" }[changes.lines[index][0]] || "quiet"),
  });
  list.show({ text: data.passes.map(summarise).join("\n"), origins: data.passes.map(() => 0) });
  list.moveTo(data.passes.findIndex((pass) => pass.text));
}

function setUpFlow() {
  const select = byId("function");
  const hasLine = (block) => block.origins.includes(chosenLine);
  let blocks = [];
  const draw = () => {
    byId("picture").textContent = "";
    blocks = drawGraph(byId("picture"), data.graphs[select.selectedIndex], choose);
  };
  const mark = () => {
    blocks.forEach((block, index) => block.classList.toggle("marked", hasLine(data.graphs[select.selectedIndex].blocks[index])));
    const first = byId("picture").querySelector(".marked");
    if (first && !byId("picture").contains(document.activeElement)) first.scrollIntoView({ block: "nearest" });
  };
  data.graphs.forEach((graph) => create("option", select, "", `${graph.name} (${graph.stage})`));
  select.onchange = () => {
    draw();
    mark();
  };

  // The picture follows the chosen line into its function, at the same stage.
  markGraph = () => {
    if (byId("flow").hidden || data.graphs.length === 0) return;
    const shown = data.graphs[select.selectedIndex];
    const other = data.graphs.findIndex((graph) => graph.stage === shown.stage && graph.blocks.some(hasLine));
    const moves = other >= 0 && !shown.blocks.some(hasLine);
    if (moves) select.selectedIndex = other;
    if (moves || blocks.length === 0) draw();
    mark();
  };
}

function setUpTabs() {
  const tabs = [...document.querySelectorAll("[role=tab]")];
  const open = (chosen) => {
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
    }
    choose(chosenLine);
  };
  tabs.forEach((tab, index) => {
    tab.onclick = () => open(tab);
    tab.onkeydown = (event) => {
      const next = tabs[index + { ArrowLeft: -1, ArrowRight: 1 }[event.key]];
      if (!next) return;
      open(next);
      next.focus();
    };
  });
  document.onkeydown = (event) => {
    const tab = tabs[event.key - 1];
    if (tab && !event.ctrlKey && !event.metaKey && !event.altKey) open(tab);
  };
  open(tabs[0]);
}

function setUpTheme() {
  const { dataset } = document.documentElement;
  const preference = matchMedia("(prefers-color-scheme: dark)");
  preference.onchange = () => (dataset.theme = preference.matches ? "dark" : "light");
  preference.onchange();
  byId("theme").onclick = () => (dataset.theme = dataset.theme === "dark" ? "light" : "dark");
}

document.title = byId("title").textContent = data.source.name;
byId("remark").textContent = data.remark;
byId("output").textContent = data.output;
setUpTheme();
const sourcePane = setUpSource();
setUpPasses();
setUpFlow();
setUpTabs();
// Only now, with the other views hidden, do the panes have their width.
setUpStages();
choose(findHottestLine());
sourcePane.view.focus();
