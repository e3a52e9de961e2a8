// Draws the BPMN diagram with bpmn-js in a box that scrolls, so that the wheel, touch and arrow keys work as anywhere else.

const DIAGRAM_MARGIN = 45;
const TALLEST_DIAGRAM = 620;
const SMALLEST_LEGIBLE_ZOOM = 0.45;
// The diagram may be drawn late, when the page has loaded another build of bpmn-js under this name.
const BpmnViewer = BpmnJS;

/** Pairs each drawn task with its figures: by id, or by name where it was copied or redrawn. */
function drawnTasks(viewer, tasks) {
  const registry = viewer.get('elementRegistry');
  const isTask = (shape) => /Task$|CallActivity$/.test(shape.type);
  return registry.filter(isTask).flatMap((shape) => {
    const task = tasks.find(({ id }) => id === shape.id) ?? tasks.find(({ name }) => name === shape.businessObject.name);
    return task ? [{ shape, task, visual: registry.getGraphics(shape).querySelector('.djs-visual') }] : [];
  });
}

/** A long name would run under the figures. */
function shrinkName({ width, height }, visual) {
  const name = visual.querySelector('text');
  const scale = Math.min(1, (height - 20) / (name?.getBBox().height || 1));
  name?.setAttribute('transform', `translate(${(width / 2) * (1 - scale)} ${(height / 2) * (1 - scale)}) scale(${scale})`);
}

/** The figures sit on the task's edges, where they meet neither its name nor its neighbours. */
function annotate({ shape, task, visual }, layer) {
  const add = (parent, ...content) => parent.appendChild(svgElement(...content));
  const badge = (style, y, text) => {
    const x = shape.x + shape.width / 2;
    const pill = add(layer, 'rect', { class: style, y: y - 11, height: 22, rx: 11 });
    const width = add(layer, 'text', { class: style, x, y: y + 6 }, text).getComputedTextLength() + 16;
    pill.setAttribute('x', x - width / 2);
    pill.setAttribute('width', width);
  };
  shrinkName(shape, visual);
  const wait = duration(Math.round(task.waitSeconds));
  add(visual, 'title', {}, `${task.name}: waits ${wait}, ${timesPerCase(task.perCase)} per case`);
  badge('heat-wait', shape.y + shape.height + 4, wait === '0' ? 'no wait' : wait);
  badge('heat-count', shape.y - 4, timesPerCase(task.perCase));
}

/** Returns a view, as process.js describes it. */
async function drawDiagram(box, { caption, bpmn, tasks }, heat) {
  const sheet = element('div', { style: 'height:300px' });
  const view = element('div', { class: 'diagram-view', tabindex: 0, role: 'img', 'aria-label': 'Process diagram' }, sheet);
  const frame = box.appendChild(element('div', { class: 'diagram-frame' }, view));
  // Our own tasks are wider than most modelers'.
  const fontSize = bpmn.includes('exporter="Flowcast"') ? 16 : 13;
  const viewer = new BpmnViewer({
    container: sheet,
    // A deferred update would outlive a diagram that is closed at once.
    canvas: { deferUpdate: false },
    textRenderer: { defaultStyle: { fontSize, lineHeight: 1.1 }, externalStyle: { fontSize: 12 } },
  });
  const dispose = () => viewer.destroy();
  try {
    await viewer.importXML(bpmn);
  } catch (failure) {
    box.replaceChildren(element('p', {}, `The diagram could not be drawn: ${failure.message}`));
    return { caption: '', open: () => heat.colour([]), zoomTo() {}, whole: () => 1, legible: () => 1, dispose };
  }
  // bpmn.io's licence wants its mark in sight, however the diagram is scrolled.
  frame.append(sheet.querySelector('.bjs-powered-by'));
  const canvas = viewer.get('canvas');
  const drawn = drawnTasks(viewer, tasks);
  for (const one of drawn) {
    annotate(one, canvas.getLayer('heat', 1));
    one.visual.classList.add('diagram-task');
    one.visual.addEventListener('click', () => announceTask(box, one.task.name));
  }
  const hottest = [...drawn].sort((a, b) => HEATS[0].of(b.task) - HEATS[0].of(a.task))[0]?.shape ?? { x: 0, y: 0 };

  const { x, y, width, height } = canvas.getDefaultLayer().getBBox();
  const area = { x: x - DIAGRAM_MARGIN / 2, y: y - DIAGRAM_MARGIN / 2, width: width + DIAGRAM_MARGIN, height: height + DIAGRAM_MARGIN };
  const whole = () => Math.min(1.1, view.clientWidth / area.width, TALLEST_DIAGRAM / area.height);
  return {
    caption,
    open: () => heat.colour(drawn.map(({ task, visual }) => ({ task, face: visual.querySelector('rect') }))),
    zoomTo(zoom) {
      sheet.style.cssText = `width:${Math.floor(area.width * zoom)}px;height:${Math.floor(area.height * zoom)}px`;
      canvas.resized();
      canvas.viewbox(area);
      view.scrollTo((hottest.x - area.x) * zoom - view.clientWidth / 2, (hottest.y - area.y) * zoom - view.clientHeight / 2);
    },
    whole,
    legible: () => (whole() >= SMALLEST_LEGIBLE_ZOOM ? whole() : 0.65),
    dispose,
  };
}
