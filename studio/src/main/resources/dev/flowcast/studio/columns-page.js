// Shows how a log is read, lets the user correct that, and starts the training.

import { at, call, pageOf } from './api.js';
import { filterCard } from './filter-fields.js';
import { columnFields, formatFields, inFormTerms } from './log-fields.js';
import { busy, card, element, form, heading, hint, notice, table, tick } from './parts.js';

const HEALTH_TONES = { SERIOUS: 'bad', WARNING: 'caution', NOTE: 'neutral' };

const listOf = (sentences) => element('ul', {}, sentences.map((text) => element('li', {}, inFormTerms(text))));

export async function columnsPage(project) {
  const settings = { ...project.settings };
  const columns = element('fieldset', { class: 'fields', disabled: project.trained });
  const rows = element('div', { class: 'scroll sample', tabindex: 0, role: 'region', 'aria-label': 'The first rows' });
  const reading = notice();
  const checkup = notice();
  const status = notice();
  const train = element('button', { class: 'primary', id: 'train', disabled: true }, 'Train the model');
  const filters = filterCard(settings, project.trained, refresh);
  let latest = 0;

  function showPreview(preview) {
    const focused = columns.contains(document.activeElement) && document.activeElement.id;
    columns.replaceChildren(...columnFields(preview, settings, refresh));
    rows.replaceChildren(table(preview.header, preview.rows));
    if (focused) document.getElementById(focused).focus();
  }

  async function refresh() {
    const turn = ++latest;
    train.disabled = true;
    checkup.replaceChildren();
    filters.account.replaceChildren();
    reading.say('neutral', 'Reading the whole log…');
    try {
      const preview = await call('POST', at(project, '/preview'), settings);
      if (turn !== latest) return;
      showPreview(preview);
      if (preview.missing.length > 0) {
        reading.say('caution', 'Choose the columns that are marked above.');
        return;
      }
      const { summary, remarks, health, filtering, choices } = await call('POST', at(project, '/reading'), settings);
      if (turn !== latest) return;
      filters.offer(choices);
      if (filtering.length > 0) filters.account.say('neutral', element('strong', {}, filtering[0]), listOf(filtering.slice(1)));
      const problems = health.map(({ message }) => message);
      const notes = remarks.filter((remark) => !problems.includes(remark));
      if (health.length > 0) checkup.say(HEALTH_TONES[health[0].severity], element('strong', {}, 'Health check, worst first'), listOf(problems));
      reading.say('good', element('strong', {}, summary), notes.length > 0 && listOf(notes));
      train.disabled = false;
    } catch (failure) {
      if (turn === latest) reading.say('bad', inFormTerms(failure.message));
    }
  }

  const holdOut = tick('Keep the last 20 % of the log out of training, to test how far the model can be trusted', { checked: true });
  const start = () =>
    busy(train, status, 'Starting…', async () => {
      await call('POST', at(project, '/training'), { settings, holdOut: holdOut.control.checked });
      location.hash = pageOf(project, 'training');
    });
  if (project.training?.error) status.say('bad', `The training failed. ${inFormTerms(project.training.error)}`);
  refresh();

  return form(start,
    heading(project.trained ? `How ${project.name} was read` : `Confirm the columns of ${project.name}`),
    hint(project.trained ? 'To read it another way, add the log again. This model stays as it is.' : 'These were recognised from the file. Correct any that are wrong.'),
    card('Columns', columns, rows),
    card('Times and format', element('fieldset', { class: 'fields', disabled: project.trained }, formatFields(settings, refresh))),
    filters.card,
    checkup,
    reading,
    !project.trained && element('div', { class: 'actions' }, train, holdOut),
    status);
}
