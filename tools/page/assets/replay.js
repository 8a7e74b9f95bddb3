// The trees side by side, with one slider for all of them, so that the strategies race.

const USUAL_STRATEGIES = ['chronological', 'intelligent', 'sidetracking'];
const MILLISECONDS_A_STEP = 350;

const VERBS = {
  call: 'Call', resolve: 'Match', retry: 'Backtrack to', fail: 'Fail', jump: 'Jump back to',
  delay: 'Put aside', wake: 'Wake', answer: 'Answer',
};

/** One strategy's tree, with its current step below it. */
class Panel {
  constructor(observation, texts, series, replay) {
    this.replay = replay;
    this.search = new Search(observation, texts);
    this.layout = new Layout(this.search);
    this.name = series.name(observation);
    this.tally = html('span', {class: 'tally'});
    this.canvas = html('div', {class: 'canvas'});
    this.stepBox = html('div', {class: 'step'});
    const width = this.layout.usualColumns * 9 + LABEL_ROOM;
    this.element = html('div', {class: 'panel', 'data-strategy': observation.strategy,
                                style: `flex: ${width} 1 ${Math.min(width, 300)}px`},
      html('header', {}, html('strong', {}, series.label(observation)), this.tally),
      this.canvas,
      observation.has_more_steps && html('p', {class: 'cut-short'},
        `Recording stopped after ${counted(this.search.steps.length, 'step')}; the search goes on.`),
      this.stepBox);
  }

  get room() { return this.element.clientWidth - 16; }

  /** The widest that a column may be for the tree to fit. */
  get widestColumn() { return (this.room - TREE_MARGIN - LABEL_ROOM) / this.layout.usualColumns; }

  draw(time, columnWidth, follows) {
    const {search, layout, canvas} = this;
    const placed = follows ? layout.follow(search.pathAt(time)) : layout.place(new Set());
    const drawing = new TreeDrawing(search, placed, time, columnWidth, this.room, mark => this.press(mark));
    const focused = canvas.contains(document.activeElement) && document.activeElement.dataset.node;
    canvas.replaceChildren(drawing.draw());
    if (focused) canvas.querySelector(`[data-node="${focused}"]`)?.focus({preventScroll: true});
    this.currentPoint = drawing.at(drawing.current);
    this.describe(search.stepAt(time), time);
  }

  scrollToCurrent() {
    const {canvas, currentPoint: {x, y}} = this;
    canvas.scrollLeft = clamp(canvas.scrollLeft, x + LABEL_ROOM - canvas.clientWidth, x - 40);
    canvas.scrollTop = clamp(canvas.scrollTop, y + 50 - canvas.clientHeight, y - 50);
  }

  press(mark) {
    if (this.layout.toggle(mark)) this.replay.draw();
    else this.replay.goTo(mark.node.failed ?? mark.node.born);
  }

  describe(step, time) {
    if (!step) return this.stepBox.replaceChildren('The goal calls no predicate of the program.');
    const isOver = time >= this.search.steps.length - 1 && !this.search.observation.has_more_steps;
    this.tally.textContent = `${counted(step.resolutions, 'resolution')}` +
      (step.answers > 1 ? `, ${counted(step.answers, 'answer')}` : '') + (isOver ? ' in all' : '');
    const over = step.kind === 'jump' && `over ${counted(step.skipped.length, 'choice')}`;
    this.stepBox.className = `step ${step.kind}`;
    this.stepBox.replaceChildren(fill(html('div'), {}, [
      html('span', {class: 'verb'}, VERBS[step.kind] + (step.kind === 'answer' ? ` ${step.answers}` : '')),
      step.kind !== 'answer' && html('code', {class: 'goal'}, step.goal), ' ',
      html('span', {class: 'place'}, over || step.place),
      html('code', {class: 'bindings'}, step.bindings)]));
  }
}

class Replay {
  constructor(observations, texts, series) {
    const panels = new Map();
    this.panelOf = observation => {
      if (!panels.has(observation)) panels.set(observation, new Panel(observation, texts, series, this));
      return panels.get(observation);
    };
    this.observations = observations;
    const usual = observations.filter(
      ({strategy, index}) => USUAL_STRATEGIES.includes(strategy) && index === observations[0].index);
    this.shown = new Set(usual.length > 1 && observations.length > 4 ? usual : observations.slice(0, 4));

    this.board = html('div', {class: 'panels'});
    this.legend = treeLegend();
    this.slider = html('input', {type: 'range', min: 0, max: 0, 'aria-label': 'Step of the search',
                                 input: () => this.goTo(this.slider.valueAsNumber)});
    this.position = html('output');
    this.playButton = html('button', {class: 'play', click: () => this.play()}, 'Play');
    this.toggles = observations.map(observation => html('button', {
      'aria-pressed': this.shown.has(observation), click: event => this.toggle(observation, event.currentTarget),
    }, series.label(observation)));
    /** Until the reader moves the slider, the trees are shown whole and as they fit best. */
    this.time = Infinity;
    this.arrange();
    onWidth(this.board, () => this.draw());
  }

  get panels() { return this.observations.filter(each => this.shown.has(each)).map(this.panelOf); }
  get lastTime() { return Math.max(1, ...this.panels.map(panel => panel.search.steps.length)) - 1; }

  tools() {
    const refold = () => {
      for (const panel of this.panels) panel.layout.reset();
      this.draw();
    };
    return html('div', {class: 'tools'},
                html('button', {click: refold}, 'Reset folds'),
                html('button', {click: () => savePicture(this.panels, this.legend)}, 'Save as SVG'));
  }

  content() {
    const button = (label, text, action) => html('button', {'aria-label': label, title: label, click: action}, text);
    const by = steps => () => this.goTo(this.slider.valueAsNumber + steps);
    return [
      html('div', {class: 'choices'}, this.toggles),
      html('div', {class: 'controls'}, this.playButton,
           button('Step back', '‹', by(-1)), button('Step forward', '›', by(1)), this.slider, this.position),
      this.board, this.legend,
      html('p', {class: 'note'},
           'Below each call hangs what came next, a branch for each clause that matched, so time runs ' +
           'from left to right. Click a call to fold or unfold it, or a leaf to go to its step.')];
  }

  toggle(observation, button) {
    if (!this.shown.delete(observation)) this.shown.add(observation);
    button.setAttribute('aria-pressed', this.shown.has(observation));
    this.arrange();
    this.draw();
  }

  arrange() {
    this.board.replaceChildren(...this.panels.map(panel => panel.element));
    this.slider.max = this.lastTime;
    // The slider must not change its length while it is dragged.
    this.position.style.minWidth = `${2 * withCommas(this.lastTime + 1).length + 8}ch`;
  }

  draw() {
    const time = Math.min(this.time, this.lastTime);
    this.slider.value = time;
    this.position.textContent = `step ${withCommas(time + 1)} of ${withCommas(this.lastTime + 1)}`;
    // One scale for all, so that a smaller search looks smaller.
    const columnWidth = clamp(Math.min(...this.panels.map(panel => panel.widestColumn)), 8, 22);
    for (const panel of this.panels) panel.draw(time, columnWidth, this.time !== Infinity);
  }

  goTo(time) {
    this.time = clamp(time, 0, this.lastTime);
    this.draw();
    for (const panel of this.panels) panel.scrollToCurrent();
  }

  play() {
    const stop = () => {
      clearInterval(this.timer);
      this.timer = null;
      this.playButton.textContent = 'Play';
    };
    if (this.timer) return stop();
    if (this.time >= this.lastTime) this.goTo(0);
    this.playButton.textContent = 'Pause';
    this.timer = setInterval(() => {
      if (this.time >= this.lastTime || !this.board.isConnected) stop();
      else this.goTo(this.time + 1);
    }, MILLISECONDS_A_STEP);
  }
}
