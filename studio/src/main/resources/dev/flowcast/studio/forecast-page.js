// Asks when the open cases of the project's log, or of a later export, will finish.

import { at, call } from './api.js';
import { inFormTerms } from './log-fields.js';
import { busy, card, element, field, form, heading, hint, notice, select, tick } from './parts.js';
import { pagesOf, scenarioOptions } from './questions.js';

const OPEN = [['FOUND', 'Let the model find them'], ['NOT_ENDED', 'Those without an end activity'], ['ALL', 'All of them']];
const DEADLINES = [['NONE', 'None'], ['AFTER_START', 'A time after each case starts'], ['MOMENT', 'One date for all'], ['COLUMN', 'Each case’s own, from a column']];

const choicesFor = (project, id) => call('GET', at(project, `/forecasts/choices?export=${encodeURIComponent(id)}`));

const momentInput = (id, value) => element('input', { type: 'datetime-local', id, step: 1, value, required: true });

const spelt = (moment) => moment.replace('T', ' ').slice(0, 16);

function casesCard(project, choices, question, changed) {
  const status = notice();
  const summary = element('span');
  const source = element('select', { id: 'export', onchange: () => busy(source, status, 'Reading the file…', () => load(source.value)) });
  const moment = momentInput('at', question.at);
  const shortcuts = element('p', { class: 'hint shortcuts' });
  const remarks = element('details');
  let shown = question.export;

  function show(now, id) {
    shown = id;
    source.replaceChildren(...now.exports.map((entry) => element('option', { value: entry.id, selected: entry.id === id }, entry.name)));
    summary.textContent = now.summary;
    remarks.hidden = now.remarks.length === 0;
    remarks.replaceChildren(element('summary', {}, `Notes on reading the file (${now.remarks.length})`),
      element('ul', {}, now.remarks.map((text) => element('li', {}, inFormTerms(text)))));
    const shortcut = (text, value) => element('button', { type: 'button', class: 'link', onclick: () => { moment.value = value; } }, `${text} (${spelt(value)})`);
    shortcuts.replaceChildren('Go to ', shortcut('the file’s last moment', now.last));
    if (now.learnedUntil < now.last) shortcuts.append(' or ', shortcut('the last that the model has seen', now.learnedUntil));
    shortcuts.append('. Nothing after that moment is used, so an earlier one lets you check the forecast against what happened.');
  }

  async function load(id) {
    try {
      const now = await choicesFor(project, id);
      show(now, id);
      moment.value = now.last;
      changed(now);
    } finally {
      source.value = shown;
    }
  }

  const upload = (chosen) =>
    busy(picker, status, `Reading ${chosen.name}…`, async () => {
      picker.value = '';
      await load((await call('POST', at(project, `/exports?name=${encodeURIComponent(chosen.name)}`), chosen)).id);
    });
  const picker = element('input', { type: 'file', id: 'later', onchange: () => picker.files[0] && upload(picker.files[0]) });
  const ends = choices.activities.map((name) => tick(name, { value: name, checked: question.endActivities.includes(name) }));
  const endList = element('fieldset', { class: 'ticks' }, element('legend', {}, 'A case has ended once it has done one of these'), ends);
  const showEnds = () => { endList.hidden = open.value !== 'NOT_ENDED'; };
  const open = select(OPEN, question.open, { id: 'open', onchange: showEnds });
  showEnds();
  show(choices, question.export);

  const box = card('The cases',
    element('div', { class: 'fields' },
      field('From the file', source, summary),
      field('As of', moment, `In ${choices.zone}`),
      field('Which cases are open', open)),
    shortcuts, endList,
    element('label', { class: 'button picker' }, 'Add a later export', picker),
    remarks, status);
  box.values = () => ({
    export: source.value,
    at: moment.value,
    open: open.value,
    endActivities: ends.filter(({ control }) => control.checked).map(({ control }) => control.value),
  });
  return box;
}

function deadlineCard(choices, question) {
  const given = (kind) => (question.deadline === kind ? question.due : null);
  const inputs = {
    AFTER_START: element('input', { id: 'within', value: given('AFTER_START'), placeholder: 'Such as 10 d or 4 h', required: true }),
    MOMENT: momentInput('due', given('MOMENT')),
    COLUMN: element('select', { id: 'column', required: true }),
  };
  const fields = {
    AFTER_START: field('Due within', inputs.AFTER_START, 'Nights and weekends count'),
    MOMENT: field('Due on', inputs.MOMENT),
    COLUMN: field('Column', inputs.COLUMN, 'With a date, or a time such as 5d'),
  };
  const showKind = () => {
    for (const key of Object.keys(fields)) fields[key].hidden = inputs[key].disabled = key !== kind.value;
  };
  const kind = select(DEADLINES, question.deadline, { id: 'deadline', onchange: showKind });
  const box = card('Deadline', hint('With a deadline, each case gets its risk of being late.'),
    element('div', { class: 'fields' }, field('Kind of deadline', kind), Object.values(fields)));
  box.offer = ({ columns }) => {
    const chosen = inputs.COLUMN.value || given('COLUMN');
    inputs.COLUMN.replaceChildren(...columns.map((name) => element('option', { value: name, selected: name === chosen }, name)));
    kind.querySelector('[value=COLUMN]').disabled = columns.length === 0;
  };
  box.values = () => ({ deadline: kind.value, due: inputs[kind.value]?.value });
  box.offer(choices);
  showKind();
  return box;
}

async function forecastForm(project, asking) {
  // The export of an earlier forecast may have been removed since.
  let earlier = asking.question;
  const [choices, scenarios] = await Promise.all([
    choicesFor(project, earlier?.export ?? '').catch((failure) => {
      if (!earlier?.export) throw failure;
      earlier = null;
      return choicesFor(project, '');
    }),
    scenarioOptions(project, 'No change'),
  ]);
  const question = earlier ?? {
    export: '', at: choices.last, open: 'FOUND', endActivities: [], replications: 100,
    deadline: choices.target ? 'AFTER_START' : 'NONE', due: choices.target,
  };
  const deadline = deadlineCard(choices, question);
  const cases = casesCard(project, choices, question, deadline.offer);
  const scenario = select(scenarios, question.scenario ?? '', { id: 'scenario' });
  const futures = element('input', { type: 'number', id: 'futures', value: question.replications, min: 10, max: 1000, required: true });
  const controls = asking.controls('Forecast');
  const submit = () =>
    controls.ask(() => ({ ...cases.values(), ...deadline.values(), scenario: scenario.value || null, replications: futures.valueAsNumber }));
  return element('div', {},
    heading('When will the open cases finish?'),
    hint('The model takes each case from where it stands, and simulates on while new cases arrive.'),
    form(submit, element('div', { class: 'editor' },
      element('div', {}, cases, deadline),
      element('aside', {},
        card('Run', field('Scenario', scenario, 'It holds from that moment on.'), field('Futures to simulate', futures, 'Fewer are quicker, and rougher.'), controls),
        asking.earlier))));
}

export const forecastPages = pagesOf({
  kind: 'forecasts',
  page: 'forecast',
  noun: 'forecast',
  form: forecastForm,
  title: (line) => ['Forecast of the open cases', `${line}.`],
  downloads: { 'cases.csv': 'Every case', 'backlog.csv': 'Backlog' },
});
