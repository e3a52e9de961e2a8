// Charts with a row for each name.

function rows(spec, width, values) {
  return {
    height: 26 * spec.names.length + 58,
    grid: { left: 4, right: 28, top: 4, bottom: spec.x.label ? 26 : 6, containLabel: true },
    xAxis: valueAxis(spec.x, values, Math.max(2, Math.floor(width / 140))),
    yAxis: nameAxis(spec.names, width),
  };
}

function bars(spec, width) {
  const format = spell[spec.x.unit];
  const totals = spec.names.map((_, row) => spec.series.reduce((sum, series) => sum + series.points[row][0], 0));
  const option = rows(spec, width, totals);
  option.grid.right = 72;
  if (spec.x.unit === 'SHARE' && totals.every((total) => total <= 1)) {
    Object.assign(option.xAxis, { max: 1, interval: width < 450 ? 0.5 : 0.25 });
  }
  const series = spec.series.map(({ name, color, points }) => ({
    type: 'bar', stack: 'all', barWidth: 16, name, color, data: points.map(([value]) => value ?? 0),
  }));
  series.at(-1).label = { show: true, position: 'right', color: TEXT, formatter: (hit) => format(totals[hit.dataIndex]) };
  const formatter = (hits) => tip(hits[0].name, hits.map((hit) => `${hit.seriesName}: ${format(hit.value ?? 0)}`));
  return { ...option, series, tooltip: { trigger: 'axis', axisPointer: { type: 'none' }, formatter } };
}

function intervals(spec, width) {
  const series = spec.series.map(({ name, color, points }) => ({
    type: 'custom',
    name,
    color,
    data: points.flatMap((point, row) => (point[0] == null ? [] : [[row, ...point]])),
    encode: { y: 0, x: [1, 2, 3] },
    renderItem: (_, api) => {
      const [[cx, cy], [x1], [x2]] = [1, 2, 3].map((column) => api.coord([api.value(column), api.value(0)]));
      const range = { type: 'line', shape: { x1, x2, y1: cy, y2: cy }, style: { stroke: color, lineWidth: 2.5 } };
      return { type: 'group', children: [range, { type: 'circle', shape: { cx, cy, r: 5 }, style: { fill: color } }] };
    },
  }));
  const formatter = ({ value: [row, ...range] }) => tip(spec.names[row], [withRange(spell[spec.x.unit], range)]);
  return { ...rows(spec, width, spec.series.flatMap(({ points }) => points.flat())), series, tooltip: { formatter } };
}

function timeline(spec, width) {
  const series = spec.series.map(({ name, color, points }) => ({
    type: 'custom',
    name,
    color,
    data: points,
    encode: { y: 0, x: [1, 2] },
    progressive: 0,
    renderItem: (_, api) => {
      const [[x, y], [end]] = [1, 2].map((column) => api.coord([api.value(column), api.value(0)]));
      return { type: 'rect', shape: { x, y: y - 8, width: Math.max(1, end - x - 0.5), height: 16 }, style: { fill: color } };
    },
  }));
  const option = rows(spec, width, []);
  option.xAxis.splitLine.show = true;
  option.xAxis.axisLabel.formatter = { ...DATE_LABELS, month: '{ee} {d} {MMM}', day: '{ee} {d} {MMM}', hour: '{ee} {HH}:{mm}' };
  const formatter = ({ seriesName, value: [row, start, end] }) =>
    tip(seriesName, [spec.names[row], `${spell.DATE(start)}, for ${duration((end - start) / 1000)}`]);
  return { ...option, series, tooltip: { formatter } };
}
