// Colours the tasks of a drawn diagram, and writes their figures under them.

const HEATS = [
  { label: 'Waiting time', key: 'waitSeconds', hottest: [238, 112, 70], format: duration },
  { label: 'Frequency', key: 'perCase', hottest: [88, 158, 232], format: (times) => `${timesPerCase(times)} per case` },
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

function annotate({ shape, task, visual }) {
  const add = (tag, attributes, text) => {
    const node = visual.appendChild(document.createElementNS(visual.namespaceURI, tag));
    Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
    node.textContent = text;
  };
  const wait = duration(Math.round(task.waitSeconds));
  add('title', {}, `${task.name}: waits ${wait}, ${timesPerCase(task.perCase)} per case`);
  add('text', { class: 'heat-wait', x: shape.width / 2, y: shape.height + 19 }, wait === '0' ? 'no wait' : wait);
  add('text', { class: 'heat-count', x: shape.width / 2, y: shape.height + 37 }, timesPerCase(task.perCase));
}

/** Returns the controls: a choice of heat, and its scale. */
function heatControls(drawn) {
  drawn.forEach(annotate);
  const scale = element('span', { class: 'heat-scale' });
  const paint = (heat) => {
    const most = Math.max(0, ...drawn.map(({ task }) => task[heat.key]));
    for (const { task, visual } of drawn) {
      visual.querySelector('rect').style.fill = heatColour(heat, most ? task[heat.key] / most : 0);
    }
    const ramp = element('i', { style: `background:linear-gradient(to right,#fff,${heatColour(heat, 1)})` });
    scale.replaceChildren('0', ramp, heat.format(most));
  };
  const choice = (heat, index) =>
    element('label', {}, element('input', { type: 'radio', name: 'heat', checked: index === 0, onchange: () => paint(heat) }), heat.label);
  paint(HEATS[0]);
  return [element('span', { class: 'heat-choice', role: 'radiogroup', 'aria-label': 'Colour by' }, 'Colour by', HEATS.map(choice)), scale];
}
