// Builds elements. Strings become text nodes, so a user's names are never read as markup.

/** A hash or a key: too long to read, and with digits, which a long word lacks. Its two ends tell it from others. */
const CODE = /\b(?=[A-Za-z]*\d)([A-Za-z0-9]{5})([A-Za-z0-9]{15,})([A-Za-z0-9]{4})/g;

/** For a picture, which has no room for whole codes. */
const briefly = (text) => text.replace(CODE, '$1…$3');

/** Hides the middle of each code. It can still be copied and searched for. */
function abridge(text) {
  for (const { 0: whole, 1: head, 2: middle, 3: tail, index } of [...text.data.matchAll(CODE)].reverse()) {
    const code = text.splitText(index);
    code.splitText(whole.length);
    code.replaceWith(element('span', { class: 'code', title: whole }, head, filled(document.createElement('i'), {}, [middle]), tail));
  }
}

function abridgeChildren(node) {
  if (node.matches('option, textarea, script, .code i')) return node;
  [...node.childNodes].filter((child) => child instanceof Text).forEach(abridge);
  return node;
}

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? '' : value);
  }
  node.append(...children.flat().filter((child) => child != null && child !== false));
  return node;
}

function element(tag, attributes = {}, ...children) {
  return abridgeChildren(filled(document.createElement(tag), attributes, children));
}

function svgElement(tag, attributes = {}, ...children) {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/** Tells the page that the user chose a task. The studio then opens its scenario form there. */
function announceTask(source, name) {
  source.dispatchEvent(new CustomEvent('flowcast:task', { bubbles: true, detail: { name } }));
}

const isPrinting = () => document.body.classList.contains('printing');
