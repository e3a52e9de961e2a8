// Brings a report's charts, diagram and tables to life, and keeps them fitted to the window or the paper.

let widgets = [];
let fittedWidth = 0;

function fitAll() {
  fittedWidth = document.body.clientWidth;
  widgets.forEach((widget) => widget.fit());
}

function unmount() {
  widgets.forEach((widget) => widget.dispose());
  widgets = [];
}

async function mount(root) {
  unmount();
  root.querySelectorAll(':not(svg *)').forEach(abridgeChildren);
  root.querySelectorAll('figure.table').forEach(foldTable);
  const charts = [...root.querySelectorAll('[data-chart]')].map(drawChart);
  const diagrams = await Promise.all([...root.querySelectorAll('[data-diagram]')].map(drawProcess));
  if (!root.isConnected) return;
  widgets = [...charts, ...diagrams];
  fitAll();
  root.dataset.drawn = 'true';
}

function setPrinting(printing) {
  const reports = document.querySelectorAll('.report');
  reports.forEach(clearSummary);
  document.body.classList.toggle('printing', printing);
  fitAll();
  if (printing) reports.forEach(fillSummary);
}

addEventListener('resize', () => document.body.clientWidth !== fittedWidth && fitAll());
addEventListener('beforeprint', () => setPrinting(true));
addEventListener('afterprint', () => setPrinting(false));

window.Flowcast = { element, mount, unmount };
document.querySelectorAll('.report').forEach(mount);
