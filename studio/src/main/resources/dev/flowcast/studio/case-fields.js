// The fields for demand, the mix of cases, priorities and the deadline.

import { card, element, field, select } from './parts.js';
import { percentInput, sharesTable, timeInput, withUnit } from './scenario-fields.js';

const AS_IN_FILE = 'file';

/** The chosen cases get a rule of their own, ahead of the model's. */
function priorityField(draft, { attributes, priorities }) {
  const options = attributes.flatMap(({ name, labels }) => labels.map(({ shown, when }) => [when, `${name}: ${shown}`]));
  const rules = (when) => [{ when, priority: 1 + Math.max(0, ...priorities.map(({ priority }) => priority)) }, ...priorities];
  const saved = draft.get(['priorities']);
  const known = options.find(([when]) => JSON.stringify(rules(when)) === JSON.stringify(saved))?.[0];
  const chosen = known ?? (saved ? AS_IN_FILE : '');
  if (chosen === AS_IN_FILE) options.push([AS_IN_FILE, 'As in the file']);
  const store = () => {
    first.classList.toggle('changed', first.value !== '');
    draft.set(['priorities'], first.value === '' ? undefined : first.value === AS_IN_FILE ? saved : rules(first.value));
  };
  const first = select([['', 'As today'], ...options], chosen, { id: 'serve-first', onchange: store });
  store();
  return field('Serve first', first, 'These cases go to the front of every queue.');
}

function mixFields(draft, { name, labels }) {
  const parts = labels.map(({ value, shown, share }) => ({ key: value, label: shown, today: share }));
  return element('details', { open: draft.get(['caseMix', name]) !== undefined },
    element('summary', {}, `Change the mix of “${name}”`),
    sharesTable(draft, ['caseMix', name], name, parts, ({ label }) => `Share of cases with ${name} ${label}, per cent`));
}

export function casesCard(draft, model) {
  const demand = percentInput(draft, ['arrivals', 'rateFactor'], 'Change in new cases, per cent', -95);
  const deadline = timeInput('Deadline', draft.get(['deadline']) ?? draft.get(['cycleTimeTarget']), model.deadline ?? 'None', (text) => {
    draft.set(['cycleTimeTarget'], undefined);
    draft.set(['deadline'], text);
  });
  return card('Cases',
    element('div', { class: 'fields' },
      field('Change in new cases', withUnit(demand, '%'), '15 means 15 % more; −10 means 10 % fewer.'),
      field('Deadline', deadline, 'Such as 10 d. Results show the share of cases that meet it.'),
      model.attributes.length > 0 && priorityField(draft, model)),
    model.attributes.map((attribute) => mixFields(draft, attribute)));
}
