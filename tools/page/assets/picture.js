// The trees as they stand, as an SVG file for a slide or a paper.

/** What the page's style sheet decides, and a file of its own has to say itself, with the defaults. */
const PAINTING = {
  fill: '', 'fill-opacity': '1', stroke: 'none', 'stroke-width': '1px', 'stroke-dasharray': 'none',
  'stroke-linecap': 'butt', 'stroke-linejoin': 'miter', opacity: '1',
};

/** A copy of an SVG element that needs no style sheet, and has nothing for the pointer. */
function standalone(element) {
  const copy = svg(element.tagName);
  for (const {name, value} of element.attributes) {
    if (['class', 'role', 'tabindex', 'data-node'].includes(name)) continue;
    copy.setAttribute(name, value.replace(/(\.\d)\d+/g, '$1'));
  }
  const style = getComputedStyle(element);
  for (const [name, usual] of Object.entries(PAINTING)) {
    const value = style.getPropertyValue(name);
    if (value !== usual && (element.tagName !== 'g' || name === 'opacity')) copy.setAttribute(name, value);
  }
  if (element.tagName === 'text') {
    return fill(copy, {'font-size': style.fontSize, 'font-weight': style.fontWeight, 'paint-order': 'stroke'},
                [element.textContent]);
  }
  const parts = [...element.children].filter(child => !child.matches('title, .target'));
  return fill(copy, {}, parts.map(standalone));
}

/** The entries of the page's legend that these trees need, in a row, and the width of that. */
function legendRow(panels, legend) {
  const isNeeded = entry => panels.some(panel => panel.canvas.querySelector(entry.dataset.explains));
  let width = 0;
  const entries = [...legend.children].filter(isNeeded).map(entry => {
    const group = svg('g', {transform: `translate(${width + 9} 0)`},
      [...entry.firstChild.children].map(standalone),
      svg('text', {x: 14, y: 5, 'font-family': 'sans-serif', 'font-size': 14, fill: '#5d6878'}, entry.textContent));
    width += Math.ceil(entry.getBoundingClientRect().width) + 18;
    return group;
  });
  return {entries, width};
}

function pictureOf(panels, legend) {
  const [margin, headingHeight, legendHeight] = [18, 52, 34];
  let left = margin;
  let height = 0;
  const groups = panels.map(panel => {
    const tree = panel.canvas.firstChild;
    const box = tree.getBBox();
    const heading = (y, attributes, text) => svg('text', {y, 'font-family': 'sans-serif', ...attributes}, text);
    const group = svg('g', {transform: `translate(${Math.round(left)} ${margin})`},
      heading(14, {'font-size': 17, 'font-weight': 700, fill: '#1c2430'}, panel.name),
      heading(34, {'font-size': 14, fill: '#5d6878'}, panel.tally.textContent),
      svg('g', {transform: `translate(${Math.round(-box.x)} ${headingHeight - 8})`}, [...tree.children].map(standalone)));
    left += Math.max(box.width, 10 * panel.name.length, 170) + 2 * margin;
    height = Math.max(height, box.y + box.height);
    return group;
  });
  const row = legendRow(panels, legend);
  const width = Math.ceil(Math.max(left - margin, row.width + margin));
  const total = Math.ceil(height + headingHeight + legendHeight + 1.5 * margin);
  return new XMLSerializer().serializeToString(
    svg('svg', {width, height: total, viewBox: `0 0 ${width} ${total}`, 'font-family': 'monospace'},
        svg('rect', {width, height: total, fill: '#fff'}), groups,
        svg('g', {transform: `translate(${margin} ${total - margin - 4})`}, row.entries)));
}

function savePicture(panels, legend) {
  const address = URL.createObjectURL(new Blob([pictureOf(panels, legend), '\n'], {type: 'image/svg+xml'}));
  html('a', {href: address, download: 'search-trees.svg'}).click();
  URL.revokeObjectURL(address);
}
