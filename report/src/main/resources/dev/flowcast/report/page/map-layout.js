// Places the map's nodes and paths from top to bottom, with dagre.

const START = 0;
const END = 1;
const FIRST_ACTIVITY = 2;
const NAME_FONT = '600 14px';
const FIGURE_FONT = '13px';
const LINE_HEIGHT = 16;
const WIDEST_NAME = 290;
const MOST_NAME_LINES = 3;
const LOOP_WIDTH = 22;
const RANK_GAP = { least: 16, most: 90 };

function textMeter(box) {
  const pen = document.createElement('canvas').getContext('2d');
  const family = getComputedStyle(box).fontFamily;
  return (text, font) => {
    pen.font = `${font} ${family}`;
    return pen.measureText(text).width;
  };
}

/** Breaks after a space where it can, and anywhere in a word that is too long. */
function wrapped(name, measure) {
  const fits = (text) => measure(text.trimEnd(), NAME_FONT) <= WIDEST_NAME;
  const lines = [''];
  for (const piece of name.split(/(?<=\s)/).flatMap((word) => (fits(word) ? [word] : [...word]))) {
    if (fits(lines.at(-1) + piece)) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  if (lines.length > MOST_NAME_LINES) lines.splice(MOST_NAME_LINES - 1, Infinity, `${lines[MOST_NAME_LINES - 1]}…`);
  return lines.map((line) => line.trim());
}

/** A B-spline: it starts and ends at the outer points, and is drawn towards the others. */
function smoothed(points) {
  const mix = (at, weights) =>
    ['x', 'y'].map((axis) => (weights.reduce((sum, weight, step) => sum + weight * points[at + step][axis], 0) / 6).toFixed(1));
  const last = points.length - 2;
  const curves = points.slice(1).map((_, at) => `C${mix(at, [4, 2])} ${mix(at, [2, 4])} ${mix(at, at === last ? [0, 6] : [1, 4, 1])}`);
  return `M${mix(0, [6])}${curves.join('')}`;
}

/** A path back to its own task curls beside it. */
function loopBeside(node, label) {
  const x = node.x + node.width / 2;
  const reach = x + LOOP_WIDTH * 1.3;
  return {
    curve: `M${x},${node.y - 9}C${reach},${node.y - 20} ${reach},${node.y + 20} ${x},${node.y + 9}`,
    x: x + LOOP_WIDTH + 4 + label.width / 2,
    y: node.y,
  };
}

/**
 * Nodes have an `id`, a `name` and perhaps `figures`; paths have `from`, `to`, a `label` and a `weight` up to 1.
 * Returns copies with their places. Height to spare goes into longer paths, on which cases can be seen to move.
 */
function layOutMap(nodes, paths, height, measure) {
  const tight = layOutRanks(nodes, paths, RANK_GAP.least, measure);
  const gaps = new Set([...tight.nodes, ...tight.paths].map(({ y }) => Math.round(y))).size / 2;
  // The paths of a very wide map would lie flat on one another.
  const forWidth = (tight.width - 2 * height) / 25;
  const gap = Math.min(RANK_GAP.most, RANK_GAP.least + Math.floor(Math.max((height - tight.height) / gaps, forWidth)));
  return gap > RANK_GAP.least ? layOutRanks(nodes, paths, gap, measure) : tight;
}

function layOutRanks(nodes, paths, ranksep, measure) {
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({ nodesep: 20, edgesep: 10, ranksep, marginx: 12, marginy: 10 });
  const labelOf = (path) => ({ width: measure(path.label, FIGURE_FONT) + 8, height: LINE_HEIGHT });
  const sized = nodes.map((node) => {
    const lines = wrapped(briefly(node.name), measure);
    const width = Math.max(...lines.map((line) => measure(line, NAME_FONT)), measure(node.figures ?? '', FIGURE_FONT)) + 22;
    const height = LINE_HEIGHT * (lines.length + (node.figures ? 1 : 0)) + 6;
    const loop = paths.find(({ from, to }) => from === node.id && to === node.id);
    // Room on both sides keeps the paths aimed at the middle of the task.
    graph.setNode(`n${node.id}`, { width: width + (loop ? 2 * (LOOP_WIDTH + labelOf(loop).width) : 0), height });
    return { ...node, lines, width, height };
  });
  // dagre turns round the paths that it meets last in a cycle, so the commonest go in first and point downwards.
  for (const path of [...paths].sort((a, b) => b.weight - a.weight).filter(({ from, to }) => from !== to)) {
    graph.setEdge(`n${path.from}`, `n${path.to}`, { ...labelOf(path), labelpos: 'r', labeloffset: 3, weight: 1 + Math.round(9 * path.weight) });
  }
  dagre.layout(graph);

  const placed = new Map(sized.map((node) => {
    const { x, y } = graph.node(`n${node.id}`);
    return [node.id, { ...node, x, y }];
  }));
  const routed = paths.map((path) => {
    const label = labelOf(path);
    if (path.from === path.to) return { ...path, ...label, ...loopBeside(placed.get(path.from), label) };
    const { points, x, y } = graph.edge(`n${path.from}`, `n${path.to}`);
    const between = points.slice(1, -1);
    const curve = smoothed([port(placed.get(path.from), between[0]), ...between, port(placed.get(path.to), between.at(-1))]);
    return { ...path, ...label, curve, x, y };
  });
  return { nodes: [...placed.values()], paths: routed, ...boundsOf([...placed.values(), ...routed], graph) };
}

/** Paths meet a node above or below, spread out by where they come from. Its sides are left to the loop. */
function port(node, towards) {
  const reach = node.width / 2 - 10;
  return {
    x: node.x + reach * Math.tanh((towards.x - node.x) / (1.5 * reach)),
    y: node.y + (Math.sign(towards.y - node.y) * node.height) / 2,
  };
}

/** Without the room that was kept opposite a loop. */
function boundsOf(boxes, graph) {
  const bends = graph.edges().flatMap((edge) => graph.edge(edge).points.slice(1, -1).map(({ x }) => ({ x, width: 0 })));
  const all = [...boxes, ...bends];
  const left = Math.min(...all.map(({ x, width }) => x - width / 2)) - 12;
  const right = Math.max(...all.map(({ x, width }) => x + width / 2)) + 12;
  return { left, width: right - left, height: graph.graph().height };
}
