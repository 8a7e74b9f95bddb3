// Growth curves: a measure of each series over the size, on a logarithmic scale.

const MEASURES = {
  resolutions: {title: 'resolutions', least: 1, tick: compact, text: withCommas},
  head_tests: {title: 'head tests', least: 1, tick: compact, text: withCommas},
  backtracks: {title: 'backtracks', least: 1, tick: compact, text: withCommas},
  cpu_seconds: {title: 'time', least: 1e-6, tick: timeText, text: timeText},
  peak_bytes: {title: 'memory', least: 1, tick: bytes => compact(bytes).replace('B', 'G') + 'B', text: sizeText},
};

/** Curves often coincide, and must then still be told apart. */
const DASHES = ['', '12 4', '', '6 4', '', '2 4', '10 3 2 3', '4 4'];

/** Maps the values from `low` to `high` onto the pixels from `start` to `end`. */
function scale(low, high, start, end, warp) {
  const span = warp(high) - warp(low);
  return value => start + (end - start) * (span === 0 ? 0.5 : (warp(value) - warp(low)) / span);
}

function sizeAxis(study, x, top, bottom) {
  const marks = [];
  let taken = -Infinity;
  for (const {size} of study.comparisons) {
    if (x(size) - taken < 34) continue;
    taken = x(size);
    marks.push(svg('line', {class: 'grid', x1: taken, x2: taken, y1: top, y2: bottom, opacity: 0.5}),
               svg('text', {x: taken, y: bottom + 18, 'text-anchor': 'middle'}, compact(size)));
  }
  return marks;
}

function growthChart(study, field, series, width) {
  const measure = MEASURES[field];
  const [left, right, top, bottom] = [68, width - 18, 12, clamp(width * 0.5, 220, 320)];
  const valueOf = run => Math.max(run[field], measure.least);
  const points = study.comparisons.flatMap(({size, runs}) => runs.map(run => ({size, run})));

  const powers = points.map(({run}) => Math.log10(valueOf(run)));
  const lowest = Math.floor(Math.min(...powers));
  const highest = Math.max(Math.ceil(Math.max(...powers)), lowest + 1);
  const y = scale(10 ** lowest, 10 ** highest, bottom, top, Math.log);
  const [first, last] = [study.comparisons[0].size, study.comparisons.at(-1).size];
  const isWide = first > 0 && last / first >= 16;
  const x = scale(first, last, left + 12, right - 6, isWide ? Math.log : size => size);

  const chart = svg('svg', {width, height: bottom + 44, role: 'img',
                            'aria-label': `${measure.title} over ${study.size_variable}`},
    sizeAxis(study, x, top, bottom),
    svg('text', {x: (left + right) / 2, y: bottom + 38, 'text-anchor': 'middle'},
        study.size_variable + (isWide ? ' (log scale)' : '')));
  for (let power = lowest; power <= highest; ++power) {
    const level = y(10 ** power);
    chart.append(svg('line', {class: 'grid', x1: left, x2: right, y1: level, y2: level}),
                 svg('text', {class: 'tick', x: left - 8, y: level + 4, 'text-anchor': 'end'},
                     measure.tick(10 ** power)));
  }

  distinct(runsOf(study)).forEach((example, position) => {
    const own = points.filter(({run}) => keyOf(run) === keyOf(example));
    const colour = series.colour(example);
    const finished = own.filter(({run}) => run.status === 'done');
    chart.append(svg('polyline', {
      class: 'curve', stroke: colour, 'stroke-dasharray': DASHES[position % DASHES.length],
      points: finished.map(({size, run}) => `${x(size)},${y(valueOf(run))}`).join(' '),
    }));
    for (const {size, run} of own) {
      const isDone = run.status === 'done';
      chart.append(svg('circle', {
        class: isDone ? 'point' : 'point stopped', cx: x(size), cy: y(valueOf(run)), r: isDone ? 3 : 4,
        stroke: colour, 'stroke-width': 1.6, fill: isDone ? colour : '#fff',
      }, svg('title', {}, `${series.name(run)}, ${study.size_variable} = ${size}: ` +
                          measure.text(run[field]) + (isDone ? '' : ` (${run.status})`))));
    }
  });
  return chart;
}

function chartFigure(study, fields, series) {
  const canvas = html('div');
  let field;
  const draw = () => {
    if (canvas.clientWidth > 0) canvas.replaceChildren(growthChart(study, field, series, canvas.clientWidth));
  };
  const choices = oneOf(fields, fields[0], name => MEASURES[name].title, name => {
    field = name;
    draw();
  });
  onWidth(canvas, draw);
  return html('figure', {class: 'chart'}, html('figcaption', {}, choices), canvas);
}

function growthPart(study, series) {
  const runs = distinct(runsOf(study));
  const legend = runs.map((run, position) => html('span', {},
    svg('svg', {width: 26, height: 10}, svg('path', {
      d: 'M0 5h26', stroke: series.colour(run), 'stroke-width': 2.4,
      'stroke-dasharray': DASHES[position % DASHES.length],
    })), series.name(run)));
  if (runsOf(study).some(run => run.status !== 'done')) {
    legend.push(html('span', {}, '○ did not finish: its cost until it stopped'));
  }
  // Indexes do not differ in resolutions.
  const hasOneStrategy = runs.every(run => run.strategy === runs[0].strategy) && runs.length > 1;
  const counts = hasOneStrategy ? ['head_tests', 'resolutions'] : ['resolutions', 'head_tests'];
  return part('Growth', html('span', {class: 'note'}, 'Each line of the grid is ten times the one below.'),
    html('div', {class: 'charts'},
         chartFigure(study, [...counts, 'backtracks'], series),
         chartFigure(study, ['cpu_seconds', 'peak_bytes'], series)),
    html('div', {class: 'legend'}, legend));
}
