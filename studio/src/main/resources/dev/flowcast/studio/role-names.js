// The part of the Model page that renames a learned model's roles.

import { at, call } from './api.js';
import { busy, element, form, hint, notice, table } from './parts.js';

export async function roleNames(project) {
  const { roles } = await call('GET', at(project, '/model'));
  if (roles.length === 0) return null;
  const names = roles.map(({ name }) => name);
  const inputs = names.map((name) => element('input', { type: 'text', value: name, required: true, 'aria-label': `Name of ${name}` }));
  const button = element('button', { id: 'rename' }, 'Rename');
  const status = notice();
  const renameAll = async () => {
    for (const [index, { value }] of inputs.entries()) {
      if (value === names[index]) continue;
      await call('PUT', at(project, '/roles'), { role: names[index], name: value });
      names[index] = value.trim();
    }
  };
  const save = async () => {
    await busy(button, status, 'Renaming…', renameAll);
    if (!status.hasChildNodes()) status.say('good', 'Saved. New scenarios, searches and forecasts use these names.');
  };
  return element('details', { class: 'card', id: 'roles' }, element('summary', {}, 'Rename the roles'),
    form(save,
      hint('Saved scenarios keep working. Reports that are already written, such as the one below, keep the old names.'),
      table(['Role', 'People'], roles.map(({ work, size }, index) => [[inputs[index], element('small', {}, work)], String(size)])),
      button, status));
}
