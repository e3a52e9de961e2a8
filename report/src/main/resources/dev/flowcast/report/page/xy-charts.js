// Charts with a value on each axis.

function plane(spec, width) {
  const points = spec.series.flatMap((series) => series.points);
  return {
    height: 250,
    grid: { left: 4, right: 20, top: 30, bottom: spec.x.label ? 26 : 6, containLabel: true },
    // A title above the y axis never collides with its labels.
    title: { text: spec.y.label, padding: [4, 0], textStyle: { color: TEXT, fontSize: 12, fontWeight: 'normal' } },
    xAxis: valueAxis(spec.x, points.map((point) => point[0]), Math.max(3, Math.floor(width / 85))),
    yAxis: { ...valueAxis(spec.y, points.flatMap((point) => point.slice(1)), 4), name: '' },
  };
}

function line({ name, color, ink, points }) {
  const base = { type: 'line', symbol: 'none', color };
  // The real curve is thinner and on top, so that both show where they agree.
  const width = (points.length > 100 ? 1.8 : 2.6) * (ink === 'REAL' ? 0.6 : 1);
  const curve = { ...base, name, z: ink === 'REAL' ? 4 : 3, lineStyle: { width }, data: points };
  if (points[0]?.length !== 4) return [curve];
  const outline = [...points.map(([x, , low]) => [x, low]), ...points.map(([x, , , high]) => [x, high]).reverse()];
  const band = {
    type: 'custom',
    silent: true,
    data: points.map(([x, , low, high]) => [x, low, high]),
    encode: { x: 0, y: [1, 2] },
    renderItem: ({ dataIndex }, api) =>
      dataIndex === 0
        ? { type: 'polygon', shape: { points: outline.map((at) => api.coord(at)) }, style: { fill: color, opacity: 0.17 } }
        : undefined,
  };
  return [curve, band];
}

function lines(spec, width) {
  const option = plane(spec, width);
  // Curves that never come near zero, such as a loss, would otherwise look flat.
  option.yAxis.scale = spec.x.unit === 'NUMBER';
  const formatter = (hits) => {
    const curves = hits.filter((hit) => hit.seriesType === 'line' && hit.value[1] != null);
    const texts = curves.map((hit) => `${hit.seriesName}: ${withRange(spell[spec.y.unit], hit.value.slice(1))}`);
    return tip(spell[spec.x.unit](hits[0].value[0]), texts);
  };
  return { ...option, tooltip: { trigger: 'axis', formatter }, series: spec.series.flatMap(line) };
}

function scatter(spec, width) {
  const formatter = ({ name, value: [x, y] }) =>
    tip(name, [`${spec.x.label}: ${spell[spec.x.unit](x)}`, `${spec.y.label}: ${spell[spec.y.unit](y)}`]);
  const xs = spec.series.flatMap(({ points }) => points.flatMap((point) => point.slice(0, 1)));
  const middle = (Math.min(...xs) + Math.max(...xs)) / 2;
  const dot = (value, index) => ({ name: spec.names[index], value, label: { position: value[0] > middle ? 'left' : 'right' } });
  const series = spec.series.map(({ name, color, points }, rank) => ({
    type: 'scatter',
    name,
    color,
    // Of two names that collide, the larger dot's stays, and the later series matter more.
    symbolSize: 11 + rank / 10,
    data: points.map(dot).filter(({ value }) => value.length),
    label: { show: spec.names.length <= 12, color: TEXT, formatter: (hit) => briefly(hit.name) },
    labelLayout: { hideOverlap: true },
  }));
  return { ...plane(spec, width), tooltip: { formatter }, series };
}

function fitted(spec, width) {
  const [curve, ...observed] = spec.series;
  const dots = observed.map(({ name, color, points }) => ({ type: 'scatter', name, color, symbolSize: 8, z: 5, data: points }));
  const formatter = (hits) =>
    tip(
      `${spec.x.label}: ${spell[spec.x.unit](hits[0].value[0])}`,
      hits.map(({ seriesName, value }) => `${seriesName}: ${spell[spec.y.unit](value[1])}`),
    );
  const option = plane(spec, width);
  // The values start at zero, so that a small effect looks small. The loads need not.
  option.xAxis.scale = true;
  return { ...option, tooltip: { trigger: 'axis', formatter }, series: [...line(curve), ...dots] };
}
