// Follows a training until it ends, or the user cancels it.

import { at, call, pageOf } from './api.js';
import { busy, card, element, heading, hint, notice } from './parts.js';

const POLL_MILLIS = 300;

export function trainingPage(project) {
  const bar = element('progress', { max: 1, 'aria-label': 'Training' });
  const stage = element('span', { role: 'status' });
  const share = element('span');
  const status = notice();
  // The address may name the next page already, and then would not announce a change.
  const leave = (next) => {
    history.replaceState(null, '', pageOf(project, next));
    dispatchEvent(new HashChangeEvent('hashchange'));
  };

  function show({ trained, training }) {
    if (!training?.running) {
      leave(trained ? 'model' : 'columns');
      return;
    }
    bar.value = training.done;
    share.textContent = `${Math.round(100 * training.done)} %`;
    if (stage.textContent !== training.stage) stage.textContent = training.stage;
    setTimeout(poll, POLL_MILLIS);
  }

  async function poll() {
    try {
      const now = await call('GET', at(project));
      if (page.isConnected) show(now);
    } catch (failure) {
      status.say('bad', failure.message);
    }
  }

  const stop = () => busy(cancel, status, 'Cancelling…', () => call('DELETE', at(project, '/training')));
  const cancel = element('button', { type: 'button', id: 'cancel', onclick: stop }, 'Cancel');
  const page = element('div', { class: 'narrow' },
    heading(`${project.hasLog ? 'Learning from' : 'Simulating'} ${project.name}`),
    hint('This takes from a few seconds to a few minutes, by its size. It goes on if you leave the page.'),
    card('Progress', bar, element('p', { class: 'stage' }, stage, share), cancel),
    status);
  show(project);
  return page;
}
