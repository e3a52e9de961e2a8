// The fields for roles, shifts and single people. Each writes into a Draft.

import { card, element, hint, select, table, tick } from './parts.js';
import { baselineFigure, numberInput } from './scenario-fields.js';

const DAYS = ['Mon-Fri', 'Mon-Thu', 'Mon-Sat', 'Mon-Sun', 'Sat-Sun'];
const AS_IN_FILE = 'file';

function shiftFields(draft, role) {
  const path = ['roles', role, 'calendar'];
  const saved = draft.get(path);
  const isSimple = Array.isArray(saved) && saved.length === 1 && DAYS.includes(saved[0].days);
  const shift = { from: '09:00', to: '17:00', ...(isSimple && saved[0]) };
  const options = [['', 'As today'], ...DAYS.map((days) => [days, days.replace('-', ' to ')])];
  if (saved && !isSimple) options.push([AS_IN_FILE, 'As in the file']);

  const store = () => {
    hours.hidden = !DAYS.includes(days.value);
    days.classList.toggle('changed', days.value !== '');
    const calendar = [{ days: days.value, from: from.value || shift.from, to: to.value || shift.to }];
    draft.set(path, hours.hidden ? (days.value === AS_IN_FILE ? saved : undefined) : calendar);
  };
  const time = (key, label) => element('input', { type: 'time', value: shift[key], 'aria-label': `${label} of ${role}`, oninput: store });
  const days = select(options, isSimple ? shift.days : saved ? AS_IN_FILE : '', { 'aria-label': `Working days of ${role}`, onchange: store });
  const [from, to] = [time('from', 'Shift start'), time('to', 'Shift end')];
  const hours = element('span', { class: 'with-unit' }, from, 'to', to);
  store();
  return element('span', { class: 'shift' }, days, hours);
}

function roleRow(draft, { name, size, work }) {
  const path = ['roles', name, 'size'];
  const changed = (value) => draft.set(path, value === size ? undefined : value);
  const people = numberInput(`People in ${name}`, draft.get(path) ?? size, size, { min: 0, max: 10000 }, changed);
  return [
    [name, element('small', {}, work)],
    baselineFigure('utilisation', name),
    [people, element('span', { class: 'today' }, `today ${size}`)],
    shiftFields(draft, name),
  ];
}

function personRow(draft, { name, roles, hoursAWeek }) {
  const [added, removed] = [['resources', 'add'], ['resources', 'remove']];
  const isCopy = (entry) => entry.like === name && Object.keys(entry).every((key) => key === 'like' || key === 'count');
  const copies = draft.list(added).filter(isCopy).reduce((sum, { count = 1 }) => sum + count, 0);
  const hire = (count) =>
    draft.setList(added, [...draft.list(added).filter((entry) => !isCopy(entry)), ...(count > 0 ? [{ like: name, count }] : [])]);
  const dismiss = ({ target }) =>
    draft.setList(removed, [...draft.list(removed).filter((other) => other !== name), ...(target.checked ? [name] : [])]);
  return [
    [name, element('small', {}, roles.join(', '))],
    String(hoursAWeek),
    numberInput(`Add people like ${name}`, copies, 0, { min: 0, max: 1000 }, hire),
    tick('Leaves', { 'aria-label': `${name} leaves`, checked: draft.list(removed).includes(name), onchange: dismiss }),
  ];
}

export function staffCard(draft, { roles, people, zone }) {
  if (people.length === 0) return card('Staff and shifts', hint('The log names no resources, so there is nobody to change.'));
  const persons = table(['Person', 'Hours a week', 'Add copies', 'Remove'], people.map((person) => personRow(draft, person)), { class: 'stacked people' });
  return card('Staff and shifts',
    hint(`A larger role gains copies of its members, and a smaller one loses its last. A shift holds for the whole role, in ${zone}.`),
    table(['Role', 'Utilisation today', 'People', 'Shift'], roles.map((role) => roleRow(draft, role)), { class: 'stacked' }),
    element('details', { open: draft.get(['resources']) !== undefined }, element('summary', {}, 'Add or remove particular people'), persons));
}
