// The fields that say how to read a log. Each writes into `settings`, and then calls `changed`.

import { element, field, select, tick } from './parts.js';

const COLUMNS = [
  ['CASE', 'Case'], ['ACTIVITY', 'Activity'], ['RESOURCE', 'Resource', 'Who did the task'], ['START', 'Start'],
  ['END', 'End', 'Or the only timestamp'], ['LIFECYCLE', 'Lifecycle', 'If rows say start or complete'],
  ['INSTANCE', 'Instance', 'Pairs lifecycle rows'], ['ENABLED', 'Enabled', 'When the task could have started'],
  ['SORTING', 'Sorting', 'Orders rows of the same time'],
];
const DATE_ORDERS = [['', 'Detect'], ['DAY_FIRST', 'Day first'], ['MONTH_FIRST', 'Month first'], ['YEAR_FIRST', 'Year first']];
export const FLAG_LABELS = {
  '--zone': 'Time zone',
  '--date-order': 'Date order',
  '--time-format': 'Time format',
  '--encoding': 'Encoding',
  '--sheet': 'Sheet',
  '--skip-bad-rows': 'Skip impossible rows',
  '--drop-open-cases': 'Leave out unfinished cases',
  '--no-repairs': 'Repair no dates',
  '--from': 'From',
  '--until': 'Until',
  '--where': 'Keep only these',
  '--where-not': 'Drop these',
  '--starts-with': 'Start activities',
  '--ends-with': 'End activities',
  '--without-activity': 'Activities to leave out',
  ...Object.fromEntries(COLUMNS.map(([key, label]) => [`--${key.toLowerCase()}-column`, label])),
};

/** The reader's messages name a path and the command line's flags; here they should name the file and the fields. */
export function inFormTerms(message) {
  return message
    .replace(/^.*?[\\/]log[\\/]/, '')
    .replace(/--[a-z-]+/g, (flag) => (FLAG_LABELS[flag] ? `“${FLAG_LABELS[flag]}”` : flag));
}

export function columnFields(preview, settings, changed) {
  const options = [['', '(none)'], ...preview.header.filter(Boolean).map((name) => [name, name])];
  return COLUMNS.map(([key, label, help]) => {
    const onchange = ({ target }) => {
      settings.columns = { ...settings.columns, [key]: target.value };
      changed();
    };
    const needed = preview.missing.includes(key);
    const control = select(options, preview.columns[key] ?? '', { id: `column-${key}`, 'aria-invalid': needed && 'true', onchange });
    return field(label, control, needed ? 'Choose this column' : help);
  });
}

export function formatFields(settings, changed) {
  const bound = (key) => ({
    id: key,
    onchange: ({ target }) => {
      settings[key] = target.type === 'checkbox' ? target.checked : target.value.trim() || null;
      changed();
    },
  });
  const text = (key, placeholder, list) => element('input', { ...bound(key), value: settings[key], placeholder, list });
  const zones = Intl.supportedValuesOf('timeZone').map((value) => element('option', { value }));
  return [
    field(FLAG_LABELS['--zone'], text('zone', 'UTC', 'zones'), 'Where people keep their hours'),
    element('datalist', { id: 'zones' }, zones),
    field(FLAG_LABELS['--date-order'], select(DATE_ORDERS, settings.dateOrder ?? '', bound('dateOrder')), 'For dates such as 01/02/2025'),
    field(FLAG_LABELS['--time-format'], text('timeFormat', 'Detect'), 'Such as dd.MM.yyyy HH:mm'),
    field(FLAG_LABELS['--encoding'], text('encoding', 'Detect'), 'Such as windows-1252'),
    field(FLAG_LABELS['--sheet'], text('sheet', 'Detect'), 'Of an xlsx file'),
    tick(FLAG_LABELS['--skip-bad-rows'], { ...bound('skipBadRows'), checked: settings.skipBadRows }),
    tick(FLAG_LABELS['--drop-open-cases'], { ...bound('dropOpenCases'), checked: settings.dropOpenCases }),
    tick(FLAG_LABELS['--no-repairs'], { ...bound('noRepairs'), checked: settings.noRepairs }),
  ];
}
