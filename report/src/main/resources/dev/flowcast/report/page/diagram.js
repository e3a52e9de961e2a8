// Draws a HeatMap with bpmn-js in a box that scrolls, so that the wheel, touch and arrow keys work as anywhere else.

const DIAGRAM_MARGIN = 45;
const TALLEST_DIAGRAM = 620;
const SMALLEST_LEGIBLE_ZOOM = 0.45;

async function drawDiagram(box) {
  const { bpmn, tasks } = JSON.parse(box.dataset.diagram);
  const sheet = element('div', { style: 'height:300px' });
  const view = element('div', { class: 'diagram-view', tabindex: 0, role: 'img', 'aria-label': 'Process diagram' }, sheet);
  const frame = box.appendChild(element('div', { class: 'diagram-frame' }, view));
  // Our own tasks are wider than most modelers'.
  const fontSize = bpmn.includes('exporter="Flowcast"') ? 16 : 13;
  const viewer = new BpmnJS({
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
    return { fit() {}, dispose };
  }
  // bpmn.io's licence wants its mark in sight, however the diagram is scrolled.
  frame.append(sheet.querySelector('.bjs-powered-by'));
  const drawn = drawnTasks(viewer, tasks);
  const heat = heatControls(drawn, viewer.get('canvas').getLayer('heat', 1));
  const hottest = [...drawn].sort((a, b) => HEATS[0].of(b.task) - HEATS[0].of(a.task))[0]?.shape ?? { x: 0, y: 0 };

  const canvas = viewer.get('canvas');
  const { x, y, width, height } = canvas.getDefaultLayer().getBBox();
  const whole = { x: x - DIAGRAM_MARGIN / 2, y: y - DIAGRAM_MARGIN / 2, width: width + DIAGRAM_MARGIN, height: height + DIAGRAM_MARGIN };
  let zoom = 1;
  const zoomTo = (value) => {
    zoom = Math.min(2, Math.max(0.02, value));
    sheet.style.cssText = `width:${Math.floor(whole.width * zoom)}px;height:${Math.floor(whole.height * zoom)}px`;
    canvas.resized();
    canvas.viewbox(whole);
    view.scrollTo((hottest.x - whole.x) * zoom - view.clientWidth / 2, (hottest.y - whole.y) * zoom - view.clientHeight / 2);
  };
  const fitting = () => Math.min(1.1, view.clientWidth / whole.width, TALLEST_DIAGRAM / whole.height);
  const button = (text, label, onclick) => element('button', { type: 'button', 'aria-label': label, onclick }, text);
  const hint = element('span', { class: 'hint' }, 'Scroll to see the rest');
  const change = (value) => () => {
    zoomTo(value());
    hint.hidden = zoom <= fitting() + 1e-6;
  };
  const zoomer = element('span', { class: 'zoom' }, hint,
    button('−', 'Zoom out', change(() => zoom / 1.3)),
    button('+', 'Zoom in', change(() => zoom * 1.3)),
    button('Fit', 'Fit the whole diagram', change(fitting)));
  box.prepend(element('div', { class: 'diagram-tools' }, heat, zoomer));

  const isPrinting = () => document.body.classList.contains('printing');
  return { fit: change(() => (isPrinting() || fitting() >= SMALLEST_LEGIBLE_ZOOM ? fitting() : 0.65)), dispose };
}
