// Builds elements. Strings become text nodes, so a user's names are never read as markup.

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? '' : value);
  }
  node.append(...children.flat().filter((child) => child != null && child !== false));
  return node;
}

function element(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

function svgElement(tag, attributes = {}, ...children) {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/** Tells the page that the user chose a task. The studio then opens its scenario form there. */
function announceTask(source, name) {
  source.dispatchEvent(new CustomEvent('flowcast:task', { bubbles: true, detail: { name } }));
}

const isPrinting = () => document.body.classList.contains('printing');
