// The tables: of runs, of predicates, and of all the benchmarks of an experiment.

const cell = (content, kind) => html('td', {class: kind}, content);
const countCell = count => cell(withCommas(count), count === 0 ? 'zero' : undefined);
const rowHeading = (...content) => html('th', {class: 'text', scope: 'row'}, ...content);

function table(kind, titles, rows) {
  const headings = titles.map((title, i) => html('th', {class: i === 0 ? 'text' : undefined}, title));
  return html('div', {class: 'scroller'},
              html('table', {class: kind},
                   html('thead', {}, html('tr', {}, headings)), html('tbody', {}, rows)));
}

function spreadText(run) {
  if (run.repeats === 1 || run.cpu_seconds === 0) return '–';
  return `${Math.round(100 * (run.cpu_seconds_max - run.cpu_seconds_min) / run.cpu_seconds)}%`;
}

function runsTable(comparison, series) {
  const finished = comparison.runs.filter(run => run.status === 'done');
  const most = Math.max(1, ...finished.map(run => run.resolutions));
  const bar = run => html('div', {
    class: classes('bar', {partial: run.status !== 'done'}),
    style: `width: ${Math.min(100, 100 * run.resolutions / most)}%; background: ${series.colour(run)}`,
  });
  const rows = comparison.runs.map(run => html('tr', {class: run.wins ? 'wins' : undefined},
    rowHeading(series.label(run)),
    cell(run.status, run.status === 'done' ? undefined : 'trouble'),
    cell(withCommas(run.answers)),
    run.agrees === false ? cell('NO', 'trouble') : cell(run.agrees ? 'yes' : '?'),
    countCell(run.resolutions), cell(bar(run), 'bar-cell'),
    [run.head_tests, run.backtracks, run.choices_skipped, run.goals_delayed].map(countCell),
    cell(timeText(run.cpu_seconds)), cell(spreadText(run)), cell(sizeText(run.peak_bytes))));
  const titles = ['strategy', 'status', 'answers', 'agrees', 'resolutions', '', 'head tests',
                  'backtracks', 'skipped', 'delayed', 'time', 'spread', 'memory'];
  return [table('runs', titles, rows), messagesOf(comparison.runs, series)];
}

/** What went wrong in which runs, each message once. */
function messagesOf(runs, series) {
  return [...new Set(runs.map(run => run.message).filter(Boolean))].map(message => {
    const names = runs.filter(run => run.message === message).map(run => series.name(run));
    return html('p', {class: 'note'}, `${names.join(', ')}: `, html('code', {}, message));
  });
}

const PROFILE_COUNTS = ['resolutions', 'calls', 'redos', 'failures', 'choices_skipped', 'delays'];

/** A row for each predicate and a column for each strategy. */
function profileTable(observations, count, series) {
  const rowsByName = observations.map(
    ({profile}) => new Map(profile.predicates.map(row => [row.predicate, row])));
  const predicates = new Map(rowsByName.flatMap(rows => [...rows]));
  const isCounted = ([name]) => rowsByName.some(byName => byName.get(name)?.[count] > 0);
  const rows = [...predicates].filter(isCounted).map(([name, {place}]) => html('tr', {},
    rowHeading(html('code', {}, name), ' ', html('span', {class: 'note'}, place)),
    rowsByName.map(byName => countCell(byName.get(name)?.[count] ?? 0))));
  const titles = observations.map(
    observation => [...series.label(observation), observation.profile.complete ? '' : ' *']);
  const hasPartial = observations.some(({profile}) => !profile.complete);
  return [table('profile', ['predicate', ...titles], rows),
          hasPartial && html('p', {class: 'note'}, '* Only the beginning of the run.')];
}

/** Each benchmark at its largest size. `link` makes the element that opens a study. */
function overviewTable(studies, series, link) {
  // The index does not change the resolutions, so a strategy has one column.
  const all = studies.flatMap(runsOf);
  const columns = [...new Set(all.map(run => run.strategy))].map(
    strategy => all.find(run => run.strategy === strategy));
  const rows = studies.map(study => {
    const {runs, size} = study.comparisons.at(-1);
    const least = runs.find(run => run.wins);
    const cells = columns.map(column => {
      const own = runs.filter(run => run.strategy === column.strategy);
      const run = own.find(each => each.agrees === false) ?? own.find(each => each.status === 'done') ?? own[0];
      if (!run) return cell('');
      if (run.agrees === false) return cell('disagrees', 'trouble');
      if (run.status !== 'done') return cell(run.status, 'trouble');
      const wins = run.resolutions === least?.resolutions;
      return cell(withCommas(run.resolutions), wins ? 'wins' : undefined);
    });
    const sizeNote = size === null ? '' : ` ${study.size_variable} = ${withCommas(size)}`;
    return html('tr', {}, rowHeading(link(study), html('span', {class: 'note'}, sizeNote)), cells);
  });
  const title = run => [series.label(run)[0], run.strategy];
  return table('overview', ['benchmark', ...columns.map(title)], rows);
}
