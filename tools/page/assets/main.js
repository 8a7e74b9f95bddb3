// Puts the page together from the data that page.cpp has written into it.

const sizeLabel = (study, comparison) =>
  comparison.size === null ? '' : `${study.size_variable} = ${withCommas(comparison.size)}`;

function subject(study) {
  const files = study.files.map(file => file.split('/').at(-1)).join(', ');
  return html('p', {class: 'subject'}, study.first ? 'The first answer of ' : 'All answers of ',
              html('code', {}, study.goal), files && ` in ${files}`);
}

/** The findings and the table, for the size that the reader picks. */
function resultsPart(study, series) {
  const holder = html('div');
  const show = comparison => holder.replaceChildren(html('div', {},
    runsTable(comparison, series),
    comparison.difference && html('pre', {class: 'difference'}, comparison.difference),
    comparison.findings.length > 0 &&
      html('ul', {class: 'findings'}, comparison.findings.map(finding => html('li', {}, finding)))));
  const {comparisons} = study;
  const first = comparisons.find(each => each.difference) ?? profiledOf(study) ?? comparisons.at(-1);
  const choices = oneOf(comparisons, first, each => sizeLabel(study, each), show);
  return part('Results', study.size_variable && choices, holder);
}

const profiledOf = study => study.comparisons.findLast(each => each.observations.length > 0);

function treesPart(study, texts, series) {
  const [comparison] = study.comparisons;
  if (!comparison.observations.some(each => each.steps.length > 0)) return null;
  const replay = new Replay(comparison.observations, texts, series);
  return part('Search trees', [html('span', {class: 'note'}, sizeLabel(study, comparison)), replay.tools()],
              ...replay.content());
}

function profilePart(study, series) {
  const comparison = profiledOf(study);
  if (!comparison?.observations.some(each => each.profile.predicates.length > 0)) return null;
  const holder = html('div');
  const show = count => holder.replaceChildren(html('div', {}, profileTable(comparison.observations, count, series)));
  const choices = oneOf(PROFILE_COUNTS, PROFILE_COUNTS[0], count => count.replace('_', ' '), show);
  return part('Profile', [choices, html('span', {class: 'note'}, sizeLabel(study, comparison))], holder);
}

function studyView(study, texts, allSeries) {
  const series = allSeries.within(study);
  return html('article', {},
    study.name && [html('h2', {}, study.name), subject(study)],
    resultsPart(study, series),
    study.comparisons.length > 1 && growthPart(study, series),
    treesPart(study, texts, series),
    profilePart(study, series));
}

/** One benchmark is open at a time, and the address says which. */
function experimentView({studies, texts}, series) {
  const holder = html('div');
  const links = new Map();
  const open = study => {
    for (const [other, link] of links) link.setAttribute('aria-pressed', other === study);
    holder.replaceChildren(studyView(study, texts, series));
  };
  const anchor = study => `#${encodeURIComponent(study.name)}`;
  for (const study of studies) {
    const visit = () => {
      location.hash = anchor(study);
      holder.scrollIntoView({behavior: 'smooth'});
    };
    links.set(study, html('button', {click: visit}, study.name));
  }
  const openAddressed = () => open(studies.find(study => anchor(study) === location.hash) ?? studies[0]);
  window.addEventListener('hashchange', openAddressed);
  openAddressed();
  const hint = html('span', {class: 'note'}, 'The fewest are in green. Pick a benchmark to see why.');
  return [studies.length > 1 && part('Resolutions', hint, overviewTable(studies, series, study => links.get(study))),
          holder];
}

document.addEventListener('DOMContentLoaded', () => {
  const data = JSON.parse(document.getElementById('data').textContent);
  const series = new Series(data.studies);
  const [study] = data.studies;
  const isExperiment = study.name !== '';
  document.title = `${data.title} · Sidetrack`;
  fill(document.body, {}, [
    html('header', {}, html('div', {class: 'brand'}, isExperiment ? 'Sidetrack experiment' : 'Sidetrack comparison'),
         html('h1', {}, isExperiment ? data.title : html('code', {}, data.title)), !isExperiment && subject(study)),
    html('main', {}, isExperiment ? experimentView(data, series) : studyView(study, data.texts, series)),
    html('footer', {}, `Measured by ${data.origins.join(' and by ')}. A resolution is a clause whose head ` +
                       'matched a goal. Times are medians of processor time, without loading.')]);
});
