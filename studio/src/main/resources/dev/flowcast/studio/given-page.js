// Shows how a diagram without a log is read, takes a parameter file for it, and starts its simulation.

import { at, call, pageOf } from './api.js';
import { busy, card, element, form, heading, hint, notice } from './parts.js';

const SOURCES = {
  FILE: 'They come from the parameter file.',
  BIMP: 'They come from BIMP’s settings in the diagram.',
  BPSIM: 'They come from the BPSim settings in the diagram.',
  DEFAULTS: 'The diagram has none, so it would run on made-up defaults. Add a parameter file from Prosimos, Simod or Flowcast if you have one.',
};

export async function givenPage(project) {
  const address = at(project, '/given');
  const source = element('p', { id: 'source' });
  const reading = notice();
  const [fileStatus, status] = [notice(), notice()];
  const change = (button, method, body) =>
    busy(button, fileStatus, 'Reading…', async () => {
      picker.value = '';
      show(await call(method, `${address}/parameters`, body));
    });
  const picker = element('input', { type: 'file', id: 'parameters', accept: '.json', onchange: () => picker.files[0] && change(picker, 'PUT', picker.files[0]) });
  const remove = element('button', { type: 'button', onclick: () => change(remove, 'DELETE') }, 'Remove it');
  const simulate = element('button', { class: 'primary', id: 'train' }, 'Simulate the model');

  function show({ source: from, summary, notes, problem }) {
    source.textContent = project.trained && from === 'DEFAULTS' ? 'The diagram has none, so it runs on made-up defaults.' : SOURCES[from];
    remove.hidden = from !== 'FILE';
    simulate.disabled = problem !== null;
    const list = notes.length > 0 && element('ul', {}, notes.map((text) => element('li', {}, text)));
    if (problem) reading.say('bad', problem);
    else reading.say(from === 'DEFAULTS' ? 'caution' : 'good', element('strong', {}, summary), list);
  }

  const start = () =>
    busy(simulate, status, 'Starting…', async () => {
      await call('POST', at(project, '/training'), {});
      location.hash = pageOf(project, 'training');
    });
  if (project.training?.error) status.say('bad', `The simulation failed. ${project.training.error}`);
  show(await call('GET', address));

  const page = form(start,
    heading(project.trained ? `How ${project.name} was read` : `Check ${project.name}`),
    hint(project.trained ? 'To give it other parameters, add the diagram again.' : 'With no log to learn from, the model runs on the figures that it is given.'),
    card('Times and staff', source,
      !project.trained && element('div', { class: 'actions' }, element('label', { class: 'button picker' }, 'Choose a parameter file', picker), remove),
      fileStatus),
    reading,
    !project.trained && element('div', { class: 'actions' }, simulate),
    status);
  page.classList.add('narrow');
  return page;
}
