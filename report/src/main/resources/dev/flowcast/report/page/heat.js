// Colours the tasks of a drawn diagram, and writes their figures under them.

const WARM = [240, 128, 88];
const HEATS = [
  { label: 'Waiting per case', of: (task) => task.waitSeconds * task.perCase, hottest: WARM, format: duration },
  { label: 'Wait each time', of: (task) => task.waitSeconds, hottest: WARM, format: duration },
  { label: 'Frequency', of: (task) => task.perCase, hottest: [110, 172, 236], format: timesPerCase },
];

function timesPerCase(times) {
  return times > 0 && times < 0.01 ? '<0.01×' : Number(times.toFixed(times < 10 ? 2 : 0)) + '×';
}

function heatColour({ hottest }, share) {
  return `rgb(${hottest.map((channel) => Math.round(255 + (channel - 255) * share)).join(',')})`;
}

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
  const add = (parent, tag, attributes, text = '') => {
    const node = parent.appendChild(document.createElementNS(layer.namespaceURI, tag));
    Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
    node.textContent = text;
    return node;
  };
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

/** Returns the controls: a choice of heat, and its scale. */
function heatControls(drawn, layer) {
  drawn.forEach((task) => annotate(task, layer));
  const scale = element('span', { class: 'heat-scale' });
  const paint = (heat) => {
    const most = Math.max(0, ...drawn.map(({ task }) => heat.of(task)));
    for (const { task, visual } of drawn) {
      visual.querySelector('rect').style.fill = heatColour(heat, most ? heat.of(task) / most : 0);
    }
    const ramp = element('i', { style: `background:linear-gradient(to right,#fff,${heatColour(heat, 1)})` });
    scale.replaceChildren('0', ramp, heat.format(most));
  };
  const choice = (heat, index) =>
    element('label', {}, element('input', { type: 'radio', name: 'heat', checked: index === 0, onchange: () => paint(heat) }), heat.label);
  paint(HEATS[0]);
  return [element('span', { class: 'heat-choice', role: 'radiogroup', 'aria-label': 'Colour by' }, 'Colour by', HEATS.map(choice)), scale];
}
