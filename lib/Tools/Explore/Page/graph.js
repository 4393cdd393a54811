// Draws a control-flow graph in layers, from the entry down.

"use strict";
/* exported drawGraph */

const BLOCK = { width: 150, height: 40, gapX: 30, gapY: 32 };
const LANE_WIDTH = 12;

function createSvg(tag, attributes, parent) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  return parent.appendChild(element);
}

/** Returns the blocks in an order in which only the edges of loops go back. */
function sortBlocks(blocks) {
  const order = [];
  const seen = new Set();
  for (let root = 0; root < blocks.length; ++root) {
    const part = [];
    const stack = seen.has(root) ? [] : [[root, blocks[root].successors.slice()]];
    seen.add(root);
    while (stack.length > 0) {
      const next = stack[stack.length - 1][1].pop();
      if (next === undefined) part.push(stack.pop()[0]);
      else if (!seen.has(next)) {
        seen.add(next);
        stack.push([next, blocks[next].successors.slice()]);
      }
    }
    part.reverse().forEach((block) => order.push(block));
  }
  return order;
}

/** Gives each block a layer, below all that lead to it, and a place in that layer. */
function layOut(blocks) {
  const order = sortBlocks(blocks);
  const places = blocks.map(() => ({ layer: 0 }));
  order.forEach((block, rank) => (places[block].rank = rank));
  const widths = [];
  for (const block of order) {
    const place = places[block];
    place.column = widths[place.layer] || 0;
    widths[place.layer] = place.column + 1;
    for (const next of blocks[block].successors.map((successor) => places[successor]))
      if (next.rank > place.rank) next.layer = Math.max(next.layer, place.layer + 1);
  }
  const width = widths.reduce((a, b) => Math.max(a, b)) * (BLOCK.width + BLOCK.gapX);
  for (const place of places) {
    place.x = width / 2 + (place.column - (widths[place.layer] - 1) / 2) * (BLOCK.width + BLOCK.gapX);
    place.y = BLOCK.gapY + place.layer * (BLOCK.height + BLOCK.gapY);
  }
  return { places, width, height: BLOCK.gapY + widths.length * (BLOCK.height + BLOCK.gapY) };
}

/** Returns the innermost lane that is free over the layers of an edge. Short edges come first. */
function takeLane(lanes, { from, to }) {
  const [first, last] = [Math.min(from.layer, to.layer), Math.max(from.layer, to.layer)];
  let lane = 0;
  for (let layer = first; layer <= last; ++layer) lane = Math.max(lane, lanes[layer] || 0);
  for (let layer = first; layer <= last; ++layer) lanes[layer] = lane + 1;
  return lane;
}

/** An edge that skips layers goes round the blocks: on the left if forward, else on the right. */
function drawEdges(svg, blocks, { places, width }) {
  const edges = blocks.flatMap((block, index) => block.successors.map((next) => ({ from: places[index], to: places[next] })));
  const span = (edge) => Math.abs(edge.to.layer - edge.from.layer);
  const lanes = { forward: [], back: [] };
  const extent = { left: 0, right: width };
  for (const edge of edges.sort((a, b) => span(a) - span(b))) {
    const { from, to } = edge;
    const [start, bend] = [from.y + BLOCK.height, BLOCK.gapY / 2];
    const isBack = to.layer <= from.layer;
    let path = `M${from.x} ${start}C${from.x} ${start + bend} ${to.x} ${to.y - bend} ${to.x} ${to.y}`;
    if (to.layer !== from.layer + 1) {
      const distance = LANE_WIDTH * takeLane(isBack ? lanes.back : lanes.forward, edge);
      const [side, shift] = isBack ? [width + distance, 45] : [-distance, -45];
      path = `M${from.x + shift} ${start}v7H${side}V${to.y - 14}H${to.x + shift}v14`;
      extent.left = Math.min(extent.left, side);
      extent.right = Math.max(extent.right, side);
    }
    createSvg("path", { d: path, class: isBack ? "edge back" : "edge" }, svg);
  }
  return extent;
}

function describeLines(origins) {
  if (origins.length === 0) return "no line";
  return origins.length === 1 ? `line ${origins[0]}` : `lines ${origins[0]}–${origins[origins.length - 1]}`;
}

/** Returns the element of each block. `choose` is called with the line of one that is activated. */
function drawGraph(parent, { blocks, name }, choose) {
  const layout = layOut(blocks);
  const svg = createSvg("svg", { role: "group", "aria-label": `The control flow of ${name}` }, parent);
  const arrow = { id: "arrow", viewBox: "0 0 8 8", refX: 8, refY: 4, markerWidth: 7, markerHeight: 7, orient: "auto" };
  createSvg("path", { d: "M0 0L8 4L0 8z" }, createSvg("marker", arrow, svg));
  const { left, right } = drawEdges(svg, blocks, layout);
  const width = right - left + 2 * LANE_WIDTH;
  svg.setAttribute("viewBox", `${left - LANE_WIDTH} 0 ${width} ${layout.height}`);
  svg.setAttribute("width", width);

  return blocks.map(({ ops, origins }, index) => {
    const { x, y } = layout.places[index];
    const group = createSvg("g", { class: "block", role: "button", tabindex: 0 }, svg);
    createSvg("rect", { x: x - BLOCK.width / 2, y, width: BLOCK.width, height: BLOCK.height, rx: 5 }, group);
    createSvg("text", { x, y: y + 17 }, group).textContent = `^bb${index}, ${ops} ${ops === 1 ? "op" : "ops"}`;
    createSvg("text", { x, y: y + 32 }, group).textContent = describeLines(origins);
    group.onclick = () => choose(origins[0] || 0);
    group.onkeydown = (event) => event.key === "Enter" && group.onclick();
    return group;
  });
}
