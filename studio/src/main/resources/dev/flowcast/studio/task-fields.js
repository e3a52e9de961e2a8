// The fields for tasks, for where cases go after them, and for timers.

import { card, element, field, hint, select, table } from './parts.js';
import { optionalInput, percent, percentInput, settingInput, shareIn, sharesTable, tidy, timeInput, withUnit } from './scenario-fields.js';

const [AUTOMATED, SKIPPED, AS_IN_FILE, ROLE] = ['automated', 'skipped', 'file', 'role:'];

/** For each time: its keys as a mean and as a factor, and the other keys by which a file may set it. */
const WORK = { name: 'Working time', change: 'processing', mean: 'workingTime', factor: 'durationFactor', others: ['duration', 'durationByResource', 'processingTime'] };
const DELAY = { name: 'Other delay', change: 'delay', mean: 'otherDelay', factor: 'delayFactor', others: ['delay'] };

function savedDoer(draft, path) {
  const [roles, resources] = [draft.list([...path, 'roles']), draft.list([...path, 'resources'])];
  if (draft.get([...path, 'skip']) === true) return SKIPPED;
  if (draft.get([...path, 'automated']) === true) return AUTOMATED;
  if (roles.length === 1 && resources.length === 0) return ROLE + roles[0];
  return ['roles', 'resources', 'automated'].some((key) => draft.get([...path, key]) !== undefined) ? AS_IN_FILE : '';
}

function doerSelect(draft, task, roles, onChange) {
  const path = ['activities', task.name];
  const inFile = draft.get(path) ?? {};
  const options = [
    ['', task.doneBy],
    ...(task.unattended ? [] : [[AUTOMATED, 'Automate it']]),
    [SKIPPED, 'Skip it'],
    ...roles.filter(({ name }) => name !== task.role).map(({ name }) => [ROLE + name, `Move to ${name}`]),
  ];
  const saved = savedDoer(draft, path);
  const isOffered = options.some(([value]) => value === saved);
  if (!isOffered) options.push([AS_IN_FILE, 'As in the file']);
  const store = () => {
    const choice = doer.value;
    const wanted = choice === AS_IN_FILE ? inFile : { automated: choice === AUTOMATED || undefined, roles: choice.startsWith(ROLE) ? [choice.slice(ROLE.length)] : undefined };
    ['roles', 'resources', 'automated'].forEach((key) => draft.set([...path, key], wanted[key]));
    if (choice === SKIPPED || draft.get([...path, 'skip']) === true) draft.set([...path, 'skip'], choice === SKIPPED || undefined);
    onChange();
  };
  const doer = select(options, isOffered ? saved : AS_IN_FILE, { 'aria-label': `Who does ${task.name}`, onchange: store });
  return doer;
}

/** A new mean, or a change in per cent. Filling in one empties the other. */
function timeFields(draft, task, kind, onChange) {
  const path = ['activities', task.name];
  const keepOnly = (kept) => {
    [kind.mean, kind.factor, ...kind.others].filter((key) => key !== kept).forEach((key) => draft.set([...path, key], undefined));
    const [input, value] = kept === kind.mean ? [change, '0'] : [mean, ''];
    input.value = value;
    input.classList.remove('changed');
    onChange();
  };
  const mean = timeInput(`${kind.name} of ${task.name}`, draft.get([...path, kind.mean]), '…', (text) => {
    draft.set([...path, kind.mean], text);
    keepOnly(kind.mean);
  });
  const change = percentInput(draft, [...path, kind.factor], `Change in ${kind.change} of ${task.name}, per cent`, -100, () => keepOnly(kind.factor));
  const remark = element('small');
  const show = (today, skipped, words) => {
    const inFile = kind.others.some((key) => draft.get([...path, key]) !== undefined);
    mean.placeholder = today;
    mean.disabled = change.disabled = skipped;
    remark.textContent = inFile ? 'The scenario’s file sets this time.' : words;
  };
  return { cell: [element('span', { class: 'with-unit' }, mean, 'or', change, '%'), remark], show };
}

function choiceFields(draft, choice, figures) {
  if (!figures) return hint('Today’s shares are being measured…');
  const after = choice.tasks.length === 0 ? 'At the start' : `After ${choice.tasks.join(' and ')}`;
  const parts = choice.ways
    .map(({ to, label }, stop) => ({ key: to, label, today: figures.shares[choice.id][stop] }))
    .sort((one, other) => other.today - one.today);
  return sharesTable(draft, ['after', choice.from], choice.direct ? `${after}, cases go to` : `${after}, cases that come to this choice go to`, parts,
    ({ label }) => `${after}, share that goes to ${label}, per cent`);
}

function moreFields(draft, task) {
  const path = ['activities', task.name];
  const saved = draft.get([...path, 'skip']);
  const skipped = optionalInput(`Share of ${task.name} that is skipped, per cent`, saved == null ? undefined : tidy(100 * shareIn(saved)),
    { type: 'number', min: 0, max: 100, step: 'any', placeholder: 0, disabled: saved === true },
    (text) => draft.set([...path, 'skip'], Number(text ?? 0) === 0 ? undefined : tidy(Number(text) / 100)));
  return element('div', { class: 'fields' },
    field('Skipped', withUnit(skipped, '%'), 'For spot checks: 80 keeps one in five.'),
    field('Cost each time', settingInput(draft, [...path, 'fixedCost'], `Cost of ${task.name}`, task.fixedCost, { min: 0 }), 'Besides the hourly cost of staff.'),
    field('Priority', settingInput(draft, [...path, 'priority'], `Priority of ${task.name}`, task.priority, { step: 1, min: -1000, max: 1000 }), 'Staff take the highest first.'));
}

/** "Then Decide 75 %, Rework 25 %", for the commonest ways. */
function waysInShort(choices, figures) {
  if (choices.length === 0 || !figures) return '';
  const ways = choices[0].ways.map(({ label }, stop) => [label, figures.shares[choices[0].id][stop]]).sort((one, other) => other[1] - one[1]);
  return `Then ${ways.slice(0, 2).map(([label, share]) => `${label} ${percent(share)}\u00a0%`).join(', ')}${ways.length > 2 ? ',\u00a0…' : ''}`;
}

/** The table of tasks. One row at a time is open, with the fields that a row has no room for. */
class TaskTable {
  #rows = [];
  #figures;
  #open;
  #panel = element('tr', { class: 'panel' });

  constructor(draft, model) {
    this.draft = draft;
    const atStart = model.choices.filter(({ tasks }) => tasks.length === 0);
    if (atStart.length > 0) this.#add({ name: 'Start of a case', choices: atStart }, ['', '', '']);
    model.tasks.forEach((task) => this.#addTask(task, model));
    this.element = table(['Task', 'Who does it', 'Working time', 'Other delay'], this.#rows.map(({ cells }) => cells), { class: 'stacked tasks' });
    this.element.addEventListener('input', () => this.#refresh());
    this.#refresh();
  }

  showFigures(figures) {
    this.#figures = figures;
    this.#refresh();
    // Only the shares are built again, since the user may be typing in another field.
    this.#panel.querySelector('.choices')?.replaceWith(this.#choices(this.#open));
    if (document.activeElement === this.#open?.toggle) this.#open.toggle.scrollIntoView();
  }

  openAt(name) {
    const row = this.#rows.find(({ task }) => task?.name === name);
    if (!row) return;
    this.#show(row);
    row.toggle.focus({ preventScroll: true });
    row.toggle.scrollIntoView();
  }

  #addTask(task, model) {
    const changed = () => this.#refresh();
    const doer = doerSelect(this.draft, task, model.roles, () => {
      changed();
      if (this.#open?.task === task) this.#show(this.#open);
    });
    const [work, delay] = [WORK, DELAY].map((kind) => timeFields(this.draft, task, kind, changed));
    const showTimes = () => {
      const today = (figure) => this.#figures?.[figure][task.name] ?? '…';
      const [skipped, automated] = [doer.value === SKIPPED, doer.value === AUTOMATED];
      doer.classList.toggle('changed', doer.value !== '');
      work.show(today('work'), skipped, automated || today('processing') === today('work') ? '' : `${today('processing')} with nights and breaks`);
      delay.show(automated ? '0 s' : today('delay'), skipped, automated && today('delay') !== '0 s' ? `Today ${today('delay')}. Type that to keep it.` : '');
    };
    this.#add({ name: task.name, task, choices: model.choices.filter(({ tasks }) => tasks.includes(task.name)), showTimes }, [doer, work.cell, delay.cell]);
  }

  #add(row, cells) {
    row.toggle = element('button', { type: 'button', class: 'opener', 'aria-expanded': 'false', onclick: () => this.#show(this.#open === row ? undefined : row) }, row.name);
    row.remark = element('small');
    row.cells = [[row.toggle, row.remark], ...cells];
    this.#rows.push(row);
  }

  #show(row) {
    this.#open?.toggle.setAttribute('aria-expanded', 'false');
    this.#open = row;
    this.#panel.replaceChildren();
    this.#panel.remove();
    if (!row) return;
    row.toggle.setAttribute('aria-expanded', 'true');
    this.#panel.append(element('td', { colspan: 4 }, this.#choices(row), row.task && moreFields(this.draft, row.task)));
    row.toggle.closest('tr').after(this.#panel);
  }

  #choices({ choices }) {
    return element('div', { class: 'choices' }, choices.map((choice) => choiceFields(this.draft, choice, this.#figures)));
  }

  /** A closed row must show that something in it has been changed. */
  #refresh() {
    for (const { task, choices, remark, showTimes } of this.#rows) {
      showTimes?.();
      const own = (key) => task && ![undefined, true].includes(this.draft.get(['activities', task.name, key]));
      const rerouted = choices.some(({ from, tasks }) => [from, ...tasks].some((key) => this.draft.get(['after', key]) !== undefined));
      const changes = [rerouted && 'where cases go next', own('skip') && 'share skipped', own('fixedCost') && 'cost', own('priority') && 'priority'].filter(Boolean);
      remark.classList.toggle('edited', changes.length > 0);
      remark.textContent = changes.length > 0 ? `Changed: ${changes.join(', ')}` : waysInShort(choices, this.#figures);
    }
  }
}

/** The card, and the table in it. */
export function tasksCard(draft, model) {
  const tasks = new TaskTable(draft, model);
  const advice = hint('Grey times are today’s means. Type a new one, or a change in per cent. Other delay is the wait that staff do not cause, such as for a customer. Open a task to change where cases go next, its cost or its priority.');
  return [card('Tasks', advice, tasks.element), tasks];
}

export function timersCard(draft, { timers }) {
  const row = ({ key, name, length }) => [name, timeInput(`Length of ${name}`, draft.get(['events', key, 'length']), length, (text) => {
    draft.set(['events', key, 'delay'], undefined);
    draft.set(['events', key, 'length'], text);
  })];
  return timers.length > 0 && card('Timers', table(['Timer', 'Length'], timers.map(row), { class: 'timers' }));
}
