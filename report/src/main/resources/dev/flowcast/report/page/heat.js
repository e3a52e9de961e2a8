// Colours tasks by a figure that the user chooses.

const WARM = [240, 128, 88];
const HEATS = [
  { label: 'Waiting per case', of: (task) => task.waitSeconds * task.perCase, hottest: WARM, format: duration },
  { label: 'Wait each time', of: (task) => task.waitSeconds, hottest: WARM, format: duration },
  { label: 'Frequency', of: (task) => task.perCase, hottest: [110, 172, 236], format: timesPerCase },
];

function timesPerCase(times) {
  return times > 0 && times < 0.01 ? '<0.01×' : Number(times.toFixed(times < 10 ? 2 : 0)) + '×';
}

function heatColour({ hottest }, share) {
  return `rgb(${hottest.map((channel) => Math.round(255 + (channel - 255) * share)).join(',')})`;
}

/** The choice of heat, and its scale. `colour` takes the tasks on show, each with the shape to fill. */
function heatControls() {
  const scale = element('span', { class: 'heat-scale' });
  let heat = HEATS[0];
  let shown = [];
  const colour = (tasks) => {
    shown = tasks;
    const most = Math.max(0, ...shown.map(({ task }) => heat.of(task)));
    shown.forEach(({ task, face }) => (face.style.fill = heatColour(heat, most ? heat.of(task) / most : 0)));
    const ramp = element('i', { style: `background:linear-gradient(to right,#fff,${heatColour(heat, 1)})` });
    scale.replaceChildren('0', ramp, heat.format(most));
  };
  const choice = (one) => {
    const onchange = () => {
      heat = one;
      colour(shown);
    };
    return element('label', {}, element('input', { type: 'radio', name: 'heat', checked: one === heat, onchange }), one.label);
  };
  const choices = element('span', { class: 'heat-choice', role: 'radiogroup', 'aria-label': 'Colour by' }, 'Colour by', HEATS.map(choice));
  return { controls: [choices, scale], colour };
}
