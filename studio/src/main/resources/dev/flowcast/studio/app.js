// Shows the page that the address names: #/, or #/PROJECT/PAGE[/ID[/MORE]].
// A page may have the functions `shown` and `left`, for what needs it to be in the document.

import { at, call, pageOf } from './api.js';
import { columnsPage } from './columns-page.js';
import { diagramPages } from './diagram-page.js';
import { forecastPages } from './forecast-page.js';
import { givenPage } from './given-page.js';
import { homePage } from './home-page.js';
import { element, heading } from './parts.js';
import { modelPage, resultsPage } from './report-pages.js';
import { scenarioPage } from './scenario-page.js';
import { staffingPages } from './staffing-page.js';
import { trainingPage } from './training-page.js';

const PAGES = {
  columns: columnsPage, given: givenPage, training: trainingPage, model: modelPage, scenario: scenarioPage,
  results: resultsPage, diagram: diagramPages, staffing: staffingPages, forecast: forecastPages,
};
const WITH_LOG = [
  ['columns', 'Log'], ['model', 'Model'], ['scenario', 'Scenarios'], ['results', 'Results'],
  ['diagram', 'Diagram'], ['staffing', 'Staffing'], ['forecast', 'Forecast'],
];
const WITHOUT_LOG = [['given', 'Files'], ['model', 'Model'], ['diagram', 'Diagram'], ['staffing', 'Staffing']];

const stepsOf = (project) => (project.hasLog ? WITH_LOG : WITHOUT_LOG);

/** The page asked for if the project is far enough along, or else the one that it is at. */
function reachable(project, asked) {
  if (project.training?.running) return 'training';
  if (!project.trained) return stepsOf(project)[0][0];
  return stepsOf(project).some(([page]) => page === asked) ? asked : 'model';
}

function steps(project, current) {
  return stepsOf(project).map(([page, text]) => {
    const isCurrent = page === (current === 'training' ? 'model' : current);
    const href = project.trained || isCurrent ? pageOf(project, page) : null;
    return element('a', { href, 'aria-current': isCurrent && 'step' }, text);
  });
}

async function build(address) {
  const [, id, asked, ...rest] = address.split('/');
  if (!id) return { content: await homePage(), links: [] };
  const project = await call('GET', at({ id: encodeURIComponent(id) }));
  const page = reachable(project, asked);
  return { content: await PAGES[page](project, ...rest), links: steps(project, page) };
}

async function show() {
  const address = location.hash;
  const main = document.querySelector('main');
  main.setAttribute('aria-busy', 'true');
  const { content, links } = await build(address).catch((failure) => ({
    content: element('div', {}, heading('This page cannot be shown'), element('div', { class: 'notice bad' }, failure.message)),
    links: [],
  }));
  if (address !== location.hash) return;
  Flowcast.unmount();
  main.firstElementChild?.left?.();
  document.querySelector('nav').replaceChildren(...links);
  main.replaceChildren(content);
  main.removeAttribute('aria-busy');
  const title = content.querySelector('h1');
  document.title = `${title.textContent} – Flowcast studio`;
  title.focus();
  scrollTo(0, 0);
  content.querySelectorAll('.report').forEach(Flowcast.mount);
  content.shown?.();
}

addEventListener('hashchange', show);
// A file dropped beside its target would otherwise replace the page.
['dragover', 'drop'].forEach((type) => addEventListener(type, (event) => event.preventDefault()));
show();
