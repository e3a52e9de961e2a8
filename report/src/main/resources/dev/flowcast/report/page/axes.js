// Axes with round ticks in each unit, and tooltips.

const TEXT = '#4a5568';
const RULE = '#e4e8ee';
const ROUND_TIMES = [
  1, 5, 15, 30,
  ...[1, 2, 5, 10, 15, 30].map((count) => count * MINUTE),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500].map((count) => count * DAY),
];
const DATE_LABELS = {
  year: '{yyyy}', month: '{d} {MMM}', day: '{d} {MMM}', hour: '{HH}:{mm}', minute: '{HH}:{mm}',
};

/** An axis for these values, with about one tick for each `room`. */
function valueAxis({ label, unit }, values, room) {
  const axis = {
    type: 'value',
    name: label,
    nameLocation: 'middle',
    nameGap: 28,
    nameTextStyle: { color: TEXT },
    splitNumber: room,
    axisLine: { show: false, lineStyle: { color: RULE } },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: RULE } },
    axisLabel: { color: TEXT, hideOverlap: true, formatter: spell[unit] },
  };
  if (unit === 'NUMBER' || unit === 'COUNT') {
    if (unit === 'COUNT') axis.minInterval = 1;
    axis.axisLabel.formatter = (value) => value.toLocaleString('en-US', { maximumFractionDigits: 6 });
  } else if (unit === 'SECONDS') {
    const low = values.reduce((a, b) => Math.min(a, b), 0);
    const high = values.reduce((a, b) => Math.max(a, b), 0);
    const step = ROUND_TIMES.find((time) => (high - low) / time <= room) ?? (high - low) / room;
    Object.assign(axis, { interval: step, min: Math.floor(low / step) * step, max: Math.ceil(high / step) * step });
  } else if (unit === 'DATE') {
    axis.type = 'time';
    axis.axisLabel.formatter = DATE_LABELS;
    axis.axisLabel.padding = [0, 5];
  } else if (unit === 'HOUR_OF_WEEK') {
    Object.assign(axis, { min: 0, max: 168, interval: 24 });
    Object.assign(axis.axisLabel, { align: 'left', formatter: (hour) => WEEKDAYS[hour / 24] ?? '' });
  }
  return axis;
}

function nameAxis(names, width) {
  return {
    type: 'category',
    data: names,
    inverse: true,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: '#9aa5b4' } },
    axisLabel: { color: '#1c2430', interval: 0, formatter: briefly, width: Math.min(260, 0.38 * width), overflow: 'truncate' },
  };
}

function tip(title, lines) {
  return element('div', { class: 'tip' }, element('b', {}, title), lines.map((line) => element('div', {}, line)));
}

/** "5", or "5 (3 to 8)". */
function withRange(format, [value, low, high]) {
  return format(value) + (low == null ? '' : ` (${format(low)} to ${format(high)})`);
}
