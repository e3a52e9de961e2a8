// The fields for demand and durations. Each writes into a Draft.

import { card, element, field, hint, table } from './parts.js';

export function numberInput(label, value, usual, limits, changed) {
  const input = element('input', { type: 'number', 'aria-label': label, value, required: true, ...limits });
  const highlight = () => input.classList.toggle('changed', input.valueAsNumber !== usual);
  input.addEventListener('input', () => {
    highlight();
    if (input.validity.valid) changed(input.valueAsNumber);
  });
  highlight();
  return input;
}

/** A factor, shown as a change in per cent. */
function percentInput(draft, path, label, min) {
  const value = Number((100 * ((draft.get(path) ?? 1) - 1)).toFixed(6));
  const changed = (percent) => draft.set(path, percent === 0 ? undefined : Number((1 + percent / 100).toFixed(8)));
  return element('span', { class: 'with-unit' }, numberInput(label, value, 0, { min, max: 900, step: 'any' }, changed), '%');
}

/** A place for one of the baseline's figures, which arrive later. */
export const baselineFigure = (kind, name) => element('span', { class: 'today', 'data-kind': kind, 'data-name': name }, '…');

export function demandCard(draft) {
  const input = percentInput(draft, ['arrivals', 'rateFactor'], 'Change in new cases, per cent', -95);
  return card('Demand', field('Change in new cases', input, '15 means 15 % more cases; −10 means 10 % fewer.'));
}

export function durationsCard(draft, { activities }) {
  const cell = (name, kind, key, min) => [
    percentInput(draft, ['activities', name, key], `Change in ${kind} of ${name}, per cent`, min),
    baselineFigure(kind, name),
  ];
  const row = (name) => [name, cell(name, 'processing', 'durationFactor', -100), cell(name, 'delay', 'delayFactor', -100)];
  return card('Durations',
    hint('−20 takes a fifth off; today’s mean is beside each field. Other delay is the wait that staff do not cause, such as for a customer.'),
    table(['Activity', 'Change in processing', 'Change in other delay'], activities.map(row), { class: 'stacked' }));
}
