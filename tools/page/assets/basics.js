// Making elements, and writing numbers. A string that is given as a child is always text.
// The scripts are joined in the order of their names, and the others need this one first.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else if (value !== undefined) element.setAttribute(name, value);
  }
  for (const child of children.flat(2)) {
    if (child) element.append(child);
  }
  return element;
}

const html = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** classes('node', {folded: true}) is 'node folded'. */
const classes = (always, sometimes) =>
  [always, ...Object.keys(sometimes).filter(name => sometimes[name])].join(' ').trim();

const part = (title, extras, ...content) =>
  html('section', {class: 'part'},
       html('div', {class: 'part-heading'}, html('h3', {}, title), extras), content);

/** Buttons of which one is pressed. `choose` is told of that one at once, and of each change. */
function oneOf(options, first, labelOf, choose) {
  const press = option => {
    buttons.forEach((button, i) => button.setAttribute('aria-pressed', options[i] === option));
    choose(option);
  };
  const buttons = options.map(option => html('button', {click: () => press(option)}, labelOf(option)));
  press(first);
  return html('div', {class: 'choices'}, buttons);
}

/** Calls `draw` when the element first has a width, and whenever that changes. */
function onWidth(element, draw) {
  let width = 0;
  new ResizeObserver(() => {
    if (element.clientWidth === width || element.clientWidth === 0) return;
    width = element.clientWidth;
    draw(width);
  }).observe(element);
}

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);
const withCommas = number => number.toLocaleString('en-US');
const counted = (count, noun) => `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
const compact = number => number.toLocaleString('en-US', {notation: 'compact'});
const roughly = number => withCommas(Number(number.toPrecision(3)));
const timeText = seconds => seconds >= 1 ? `${roughly(seconds)} s` : `${roughly(seconds * 1000)} ms`;

function sizeText(bytes) {
  const power = clamp(Math.floor(Math.log2(bytes) / 10), 0, 4);
  return `${roughly(bytes / 1024 ** power)} ${['B', 'KB', 'MB', 'GB', 'TB'][power]}`;
}

function abridged(text, length) {
  const characters = [...text];
  return characters.length > length ? characters.slice(0, length - 1).join('') + '…' : text;
}
