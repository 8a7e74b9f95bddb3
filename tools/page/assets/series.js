// A series is a strategy with an index. It has one name and one colour all over the page.

const PALETTE = ['#4a5769', '#e08a00', '#0f7fc4', '#0d9467', '#c4569a', '#7b4fb5', '#a5603a',
                 '#8f9a1f', '#3bb3c9', '#d9434f'];

const keyOf = run => `${run.strategy} (${run.index})`;
const runsOf = study => study.comparisons.flatMap(comparison => comparison.runs);

class Series {
  constructor(studies) {
    this.keys = [...new Set(studies.flatMap(runsOf).map(keyOf))];
    this.hasOneIndex = new Set(studies.flatMap(runsOf).map(run => run.index)).size === 1;
  }

  /** The same colours, with names as short as this one study allows. */
  within(study) {
    return Object.assign(new Series([study]), {keys: this.keys});
  }

  name(run) { return this.hasOneIndex ? run.strategy : keyOf(run); }
  colour(run) { return PALETTE[this.keys.indexOf(keyOf(run)) % PALETTE.length]; }
  label(run) {
    return [html('span', {class: 'swatch', style: `background: ${this.colour(run)}`}), this.name(run)];
  }
}

/** One run for each series among `runs`. */
const distinct = runs => [...new Map(runs.map(run => [keyOf(run), run])).values()];
