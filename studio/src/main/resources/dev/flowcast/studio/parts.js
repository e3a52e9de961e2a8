// Small pieces that several pages use.

export const { element } = Flowcast;

export const heading = (text) => element('h1', { tabindex: -1 }, text);

export const hint = (...text) => element('p', { class: 'hint' }, text);

export const card = (title, ...content) => element('section', { class: 'card' }, element('h2', {}, title), ...content);

export const field = (label, control, help) =>
  element('label', { class: 'field' }, element('span', {}, label), control, help && element('small', {}, help));

export const tick = (label, attributes) =>
  element('label', { class: 'tick' }, element('input', { type: 'checkbox', ...attributes }), element('span', {}, label));

export const download = (text, href, name) => element('a', { class: 'button', href, download: name }, text);

/** Options are pairs of a value and its text. */
export function select(options, chosen, attributes = {}) {
  const option = ([value, text]) => element('option', { value, selected: value === chosen }, text);
  return element('select', attributes, options.map(option));
}

/** On a narrow screen, each row of a table with the class "stacked" shows its cells under their headings. */
export function table(headings, rows, attributes = {}) {
  const cell = (content, column) =>
    column === 0 ? element('th', { scope: 'row' }, content) : element('td', { 'data-label': headings[column] }, content);
  return element('table', attributes,
    element('thead', {}, element('tr', {}, headings.map((text) => element('th', { scope: 'col' }, text)))),
    element('tbody', {}, rows.map((cells) => element('tr', {}, cells.map(cell)))));
}

/** A place for a message that screen readers announce. */
export function notice() {
  const box = element('div', { role: 'status' });
  box.say = (tone, ...content) => box.replaceChildren(element('div', { class: `notice ${tone}` }, ...content));
  return box;
}

/** Runs an action with its button disabled, and reports a failure. */
export async function busy(button, status, text, action) {
  button.disabled = true;
  status.say('neutral', text);
  try {
    await action();
    status.replaceChildren();
  } catch (failure) {
    status.say('bad', failure.message);
  } finally {
    button.disabled = false;
    if (document.activeElement === document.body) button.focus();
  }
}

export function form(onsubmit, ...content) {
  const submit = (event) => {
    event.preventDefault();
    onsubmit();
  };
  return element('form', { onsubmit: submit }, ...content);
}
