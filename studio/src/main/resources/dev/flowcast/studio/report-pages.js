// The pages that show a report: the model's, and a comparison's.

import { at, call, pageOf } from './api.js';
import { download, element, heading, hint } from './parts.js';
import { roleNames } from './role-names.js';

export async function report(project, folder) {
  const box = element('div');
  // The server's own report, in which every name is escaped.
  box.innerHTML = (await call('GET', at(project, `/reports/${folder}`))).html;
  return box;
}

export const file = (project, text, path) => download(text, at(project, `/files/${path}`), `${project.id}-${path.replace(/^(run|results)\/(?=.*\/)/, '').split('/').join('-')}`);

const simulatedLog = (project, text, id) => download(text, at(project, `/logs/${id}.csv`), `${project.id}-${id}-log.csv`);

const next = (href, text) => element('a', { class: 'button primary', id: 'next', href }, text);

export function reportPage(title, action, downloads, content) {
  return element('div', {},
    element('div', { class: 'title' }, heading(title), action),
    element('div', { class: 'downloads' }, element('span', { class: 'hint' }, 'Download'), downloads),
    content);
}

export async function modelPage(project) {
  const learned = [
    file(project, 'BPMN', 'run/model/process.bpmn'),
    file(project, 'Parameters', 'run/model/parameters.json'),
    simulatedLog(project, 'Simulated log', 'baseline'),
  ];
  const downloads = [file(project, 'Report', 'run/report.html'), ...(project.hasLog ? learned : [file(project, 'Simulated log', 'run/log-001.csv')])];
  const action = project.hasLog ? next(pageOf(project, 'scenario'), 'Try a change') : next(pageOf(project, 'diagram'), 'Edit the diagram');
  const content = await Promise.all([project.hasLog && roleNames(project), report(project, 'run')]);
  return reportPage(`The model of ${project.name}`, action, downloads, content);
}

const lastShown = new Map();

export async function resultsPage(project, asked = lastShown.get(project.id)) {
  lastShown.set(project.id, asked);
  const compared = (await call('GET', at(project, '/scenarios'))).filter((entry) => entry.hasResults);
  const shown = asked === 'all' ? null : compared.find(({ id }) => id === asked) ?? compared[0];
  if (shown === undefined) {
    return element('div', {}, heading('No results yet'), hint('Run a scenario to compare it with the baseline.'), next(pageOf(project, 'scenario'), 'Try a change'));
  }
  const folder = `results/${shown?.id ?? 'all'}`;
  const downloads = [
    file(project, 'Report', `${folder}/report.html`),
    file(project, 'Figures', `${folder}/whatif.csv`),
    shown && file(project, 'Scenario file', `scenarios/${shown.id}.json`),
    shown && simulatedLog(project, 'Scenario log', shown.id),
    simulatedLog(project, 'Baseline log', 'baseline'),
  ];
  const action = shown ? next(pageOf(project, `scenario/${shown.id}`), 'Change this scenario') : next(pageOf(project, 'scenario'), 'Back to the scenarios');
  return reportPage(shown ? `Results of “${shown.name}”` : 'All scenarios compared', action, downloads, await report(project, folder));
}
