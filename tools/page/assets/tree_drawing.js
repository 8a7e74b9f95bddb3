// A tree at one moment of its search, as SVG.

const ROW_HEIGHT = 27;
const TREE_MARGIN = 16;
const LABEL_ROOM = 150;
const LABEL_CHARACTER = 7.3;

const SHAPES = {
  call: () => svg('circle', {class: 'shape', r: 3.4}),
  start: () => svg('rect', {class: 'shape', x: -4, y: -4, width: 8, height: 8, rx: 1.5}),
  failure: () => svg('path', {class: 'shape', d: 'M-3-3l6 6m0-6l-6 6'}),
  answer: () => svg('path', {class: 'shape', d: 'M0-7l6.5 7l-6.5 7l-6.5-7z'}),
  skipped: () => svg('circle', {class: 'shape', r: 3.2}),
  chain: () => svg('rect', {class: 'shape', x: -3, y: -9, width: 6, height: 18, rx: 3}),
  folded: (half = 8) => svg('path', {class: 'shape', d: `M0-3L${half} 15H${-half}z`}),
};

const delayMark = () => svg('path', {class: 'delay-mark', d: 'M-10.5-3.5v7m3-7v7'});

/** From one point to another, in an arc that bulges to the right. */
function arrow(from, to, kind = 'arrow') {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const bend = {x: Math.max(from.x, to.x) + 10 + Math.min(length * 0.16, 34), y: (from.y + to.y) / 2};
  const short = (end, gap) => {
    const distance = Math.hypot(bend.x - end.x, bend.y - end.y);
    return {x: end.x + (bend.x - end.x) * gap / distance, y: end.y + (bend.y - end.y) * gap / distance};
  };
  const [start, neck, tip] = [short(from, 5), short(to, 11), short(to, 4)];
  const angle = Math.atan2(tip.y - bend.y, tip.x - bend.x) * 180 / Math.PI;
  return svg('g', {class: kind},
    svg('path', {class: 'shaft', d: `M${start.x} ${start.y}Q${bend.x} ${bend.y} ${neck.x} ${neck.y}`}),
    svg('path', {class: 'head', d: 'M0 0l-9 -3.6v7.2z', transform: `translate(${tip.x} ${tip.y}) rotate(${angle})`}));
}

class TreeDrawing {
  /** `placed` comes from a Layout. `onPress` is told of the mark that the reader picks. */
  constructor(search, placed, time, columnWidth, room, onPress) {
    Object.assign(this, {search, placed, time, columnWidth, onPress});
    this.step = search.stepAt(time);
    this.onPath = new Set([...search.pathAt(time)].map(placed.markOf));
    this.current = placed.markOf(this.step?.node ?? search.root);
    const treeWidth = placed.columns * columnWidth;
    this.width = Math.max(room, treeWidth + TREE_MARGIN + LABEL_ROOM);
    this.left = TREE_MARGIN + (this.width - treeWidth - TREE_MARGIN - LABEL_ROOM) / 3;
  }

  at(mark) {
    return {x: this.left + mark.column * this.columnWidth, y: TREE_MARGIN + mark.row * ROW_HEIGHT};
  }

  draw() {
    const {marks, rows} = this.placed;
    const {x, y} = this.at(this.current);
    return svg('svg', {class: 'tree', width: this.width, height: rows * ROW_HEIGHT + TREE_MARGIN},
      svg('circle', {class: 'halo', cx: x, cy: y, r: 11}),
      marks.slice(1).map(mark => this.edge(mark)),
      this.arrows(),
      marks.map(mark => this.node(mark)),
      [...this.onPath].map(mark => this.label(mark)));
  }

  state(mark) {
    return {ahead: mark.node.born > this.time, 'on-path': this.onPath.has(mark)};
  }

  edge(mark) {
    const [from, to] = [this.at(mark.above), this.at(mark)];
    const middle = (from.y + to.y) / 2;
    return svg('path', {
      class: classes('edge', {...this.state(mark), skipped: mark.node.kind === 'skipped'}),
      d: `M${from.x} ${from.y}C${from.x} ${middle} ${to.x} ${middle - 4} ${to.x} ${to.y}`,
    });
  }

  kindOf({node, isFolded, chain}) {
    if (isFolded) return 'folded';
    if (chain) return 'chain';
    const hasFailed = node.failed <= this.time || (node.failed !== undefined && node.born > this.time);
    return hasFailed && node.children.length === 0 ? 'failure' : node.kind;
  }

  description(mark, kind) {
    const {node} = mark;
    if (kind === 'folded') {
      return `${node.goal}\n${counted(node.calls, 'call')}, ${counted(node.answers, 'answer')}. Click to unfold.`;
    }
    if (kind === 'chain') return `${node.goal}\n${counted(mark.chain.length, 'call')} in a row. Click to unfold.`;
    if (kind === 'skipped') return `The other clauses for ${node.goal} were never tried.`;
    return `${node.goal}\nClick to ${node.children.length > 0 ? 'fold' : 'go to this step'}.`;
  }

  node(mark) {
    const {node} = mark;
    const kind = this.kindOf(mark);
    const {x, y} = this.at(mark);
    const half = Math.min(this.columnWidth * FOLD_COLUMNS / 2 - 1.5, 12);
    const isFold = kind === 'folded' || kind === 'chain';
    const onKey = event => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      this.onPress(mark);
    };
    return svg('g', {
      class: classes(`node ${kind}`, {...this.state(mark), 'has-answers': node.answers > 0}),
      transform: `translate(${x} ${y})`, 'data-node': node.id, role: 'button',
      tabindex: isFold || mark.below.length > 1 ? 0 : undefined,
      click: () => this.onPress(mark), keydown: onKey,
    }, svg('title', {}, this.description(mark, kind)),
       svg('circle', {class: 'target', r: clamp(this.columnWidth / 2, 5, 10)}),
       SHAPES[kind](half),
       !isFold && node.delayed <= this.time && delayMark(),
       kind === 'folded' && svg('text', {class: 'count', y: 26, 'text-anchor': 'middle'}, compact(node.calls)));
  }

  /** Jumps inside a fold are not drawn, and those that folding has made alike are drawn once. */
  arrows() {
    const arrows = new Map();
    for (const jump of this.search.jumps) {
      if (jump.time > this.time) break;
      const [from, to] = [jump.from, jump.to].map(this.placed.markOf);
      if (from !== to) arrows.set(`${from.node.id} ${to.node.id}`, {from, to, time: jump.time});
    }
    return [...arrows.values()].map(({from, to, time}) =>
      arrow(this.at(from), this.at(to), classes('arrow', {current: time === this.time})));
  }

  /** Only the current branch has labels. To its right lies nothing but the future. */
  label(mark) {
    if (mark.node.kind === 'start') return null;
    const isCurrent = mark === this.current;
    const {x, y} = this.at(mark);
    const start = x + (mark.isFolded ? 14 : 12);
    const isAboutNode = isCurrent && ['retry', 'fail'].includes(this.step.kind);
    const goal = isAboutNode ? this.step.goal : this.search.goalAt(isCurrent ? this.step.node : mark.node, this.time);
    const text = mark.chain && !isCurrent ? `${counted(mark.chain.length, 'call')}: ${goal}` : goal;
    return svg('text', {class: classes('label', {current: isCurrent}), x: start, y: y + 4},
               abridged(text, Math.floor((this.width - start - 4) / LABEL_CHARACTER)));
  }
}

function treeLegend() {
  const icon = (...content) => svg('svg', {width: 18, height: 18, viewBox: '-9 -9 18 18'}, content);
  const shape = (kind, transform) => icon(svg('g', {class: `node ${kind}`, transform}, SHAPES[kind]()));
  const entries = [
    ['.node.call', shape('call'), 'call'],
    ['.node.failure', shape('failure'), 'failure'],
    ['.node.answer', shape('answer'), 'answer'],
    ['.arrow', icon(arrow({x: -12, y: 13}, {x: -12, y: -11})), 'jump'],
    ['.node.skipped', shape('skipped'), 'skipped branch'],
    ['.delay-mark', icon(svg('g', {transform: 'translate(9 0)'}, delayMark())), 'goals put aside'],
    ['.node.folded', shape('folded', 'scale(0.8) translate(0 -6)'), 'folded calls'],
    ['.node.chain', shape('chain', 'scale(0.8)'), 'calls in a row'],
  ];
  return html('div', {class: 'legend'},
              entries.map(([explains, ...content]) => html('span', {'data-explains': explains}, content)));
}
