// The fields for what a model cannot know about an edit: new tasks, timers and splits. Each writes into `settings`.

import { element, field, select } from './parts.js';

const NOT_CHOSEN = '?';

const group = (legend, ...content) => element('fieldset', { class: 'part' }, element('legend', {}, legend), content);

const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

function timeInput(label, value, changed) {
  return element('input', { 'aria-label': label, value, placeholder: 'Such as 20 min', required: true, oninput: ({ target }) => changed(target.value) });
}

function taskFields({ id, name }, roles, { tasks }) {
  const task = (tasks[id] ??= {});
  // Positions stand for the roles, whose names could be anything.
  const doers = [...roles, ''];
  const options = [[NOT_CHOSEN, 'Choose…'], ...doers.map((role, index) => [String(index), role || 'Nobody: it is automated'])];
  const onchange = ({ target }) => { task.role = doers[target.value]; };
  return group(`“${name}”`,
    field('Done by', select(options, String(doers.indexOf(task.role)), { 'aria-label': `Role of ${name}`, onchange })),
    field('Working time', timeInput(`Working time of ${name}`, task.time, (text) => { task.time = text; })));
}

const timerFields = ({ id, name }, { timers }) =>
  group(capitalised(name), field('Length', timeInput(`Length of ${name}`, timers[id], (text) => { timers[id] = text; })));

function splitFields({ name, exclusive, branches }, { shares }) {
  const share = ({ id, name: branch, percent }) =>
    element('label', { class: 'share' },
      element('input', {
        type: 'number', min: 0, max: 100, step: 'any', required: true, value: shares[id] ?? percent, 'aria-label': `Per cent ${branch}`,
        oninput: ({ target }) => { shares[id] = target.valueAsNumber; },
      }),
      `% ${branch}`);
  return group(`Cases at ${name}`, ...branches.map(share), element('small', {}, exclusive ? 'These must add up to 100.' : 'A case may take several.'));
}

export function editFields({ tasks, timers, splits }, roles, settings) {
  return [
    ...tasks.map((task) => taskFields(task, roles, settings)),
    ...timers.map((timer) => timerFields(timer, settings)),
    ...splits.map((split) => splitFields(split, settings)),
  ];
}
