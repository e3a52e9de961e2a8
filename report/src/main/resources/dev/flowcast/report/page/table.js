// Folds a long table behind a button.

const ROWS_SHOWN = 12;

function foldTable(figure) {
  const all = [...figure.querySelectorAll('tbody tr')];
  if (all.length <= ROWS_SHOWN + 3) return;
  const fold = (folded) => {
    all.slice(ROWS_SHOWN).forEach((row) => (row.hidden = folded));
    button.textContent = folded ? `Show all ${all.length} rows` : 'Show fewer';
    button.setAttribute('aria-expanded', !folded);
  };
  const button = element('button', { type: 'button', class: 'fold', onclick: () => fold(!all.at(-1).hidden) });
  figure.append(button);
  fold(true);
}
