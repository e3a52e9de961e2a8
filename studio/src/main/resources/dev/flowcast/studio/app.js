// Shows the page that the address names: #/, or #/PROJECT/PAGE[/ID].

import { at, call, pageOf } from './api.js';
import { columnsPage } from './columns-page.js';
import { homePage } from './home-page.js';
import { element, heading } from './parts.js';
import { modelPage, resultsPage } from './report-pages.js';
import { scenarioPage } from './scenario-page.js';
import { trainingPage } from './training-page.js';

const PAGES = { columns: columnsPage, training: trainingPage, model: modelPage, scenario: scenarioPage, results: resultsPage };
const STEPS = [['columns', 'Log'], ['model', 'Model'], ['scenario', 'Scenarios'], ['results', 'Results']];

/** The page asked for if the project is far enough along, or else the one that it is at. */
function reachable(project, asked) {
  if (project.training?.running) return 'training';
  if (!project.trained) return 'columns';
  return STEPS.some(([page]) => page === asked) ? asked : 'model';
}

function steps(project, current) {
  return STEPS.map(([page, text], index) => {
    const isCurrent = page === (current === 'training' ? 'model' : current);
    const href = project.trained || isCurrent ? pageOf(project, page) : null;
    return element('a', { href, 'aria-current': isCurrent && 'step' }, `${index + 1}. ${text}`);
  });
}

async function build(address) {
  const [, id, asked, item] = address.split('/');
  if (!id) return { content: await homePage(), links: [] };
  const project = await call('GET', at({ id: encodeURIComponent(id) }));
  const page = reachable(project, asked);
  return { content: await PAGES[page](project, item), links: steps(project, page) };
}

async function show() {
  const address = location.hash;
  const { content, links } = await build(address).catch((failure) => ({
    content: element('div', {}, heading('This page cannot be shown'), element('div', { class: 'notice bad' }, failure.message)),
    links: [],
  }));
  if (address !== location.hash) return;
  Flowcast.unmount();
  document.querySelector('nav').replaceChildren(...links);
  document.querySelector('main').replaceChildren(content);
  const title = content.querySelector('h1');
  document.title = `${title.textContent} – Flowcast studio`;
  title.focus();
  scrollTo(0, 0);
  content.querySelectorAll('.report').forEach(Flowcast.mount);
}

addEventListener('hashchange', show);
// A file dropped beside its target would otherwise replace the page.
['dragover', 'drop'].forEach((type) => addEventListener(type, (event) => event.preventDefault()));
show();
