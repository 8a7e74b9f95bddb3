// A recorded search: its steps, and the tree that they build.
//
// A node is a call, and below it hang the calls that came next, one for each clause that matched.
// So a branch is one attempt at a proof, and time runs from left to right. Trees can be thousands
// of calls deep, so nothing here or in layout.js recurses.

/** In the order of Step::Kind. */
const STEP_KINDS = ['call', 'resolve', 'retry', 'fail', 'jump', 'delay', 'wake', 'answer'];
/** More branches than this at one node are put into groups, which fold like any subtree. */
const MOST_BRANCHES = 12;

/** What a step without a goal is about. */
const NAMELESS = {jump: 'the query', delay: 'a disjunction', wake: 'a disjunction'};

class Search {
  constructor(observation, texts) {
    this.observation = observation;
    this.nodes = [];
    this.jumps = [];
    this.root = this.addNode('start', null, 0, 'start');
    const numbered = new Map([[-1, this.root]]);
    const totals = {resolutions: 0, answers: 0};

    this.steps = observation.steps.map(([code, number, from, goal, place, bindings, skipped], time) => {
      const kind = STEP_KINDS[code];
      if (kind === 'call' || kind === 'answer') {
        const label = kind === 'call' ? texts[goal] : `answer ${totals.answers + 1}`;
        numbered.set(number, this.addNode(kind, numbered.get(from), time, label));
      }
      const node = numbered.get(number);
      const step = {kind, node, time, goal: texts[goal] || NAMELESS[kind], place: texts[place], bindings: texts[bindings]};
      if (kind === 'resolve') {
        node.matches.push(step);
        totals.resolutions += 1;
      }
      if (kind === 'answer') totals.answers += 1;
      if (kind === 'fail') node.failed ??= time;
      if (kind === 'delay') node.delayed ??= time;
      if (kind === 'jump') {
        step.skipped = (skipped ?? []).map(owner => numbered.get(owner));
        for (const owner of step.skipped) this.addNode('skipped', owner, time, owner.goal);
        this.jumps.push({from: numbered.get(from), to: node, time});
      }
      return Object.assign(step, totals);
    });
    this.groupBranches();
    this.measure();
  }

  addNode(kind, parent, born, goal) {
    const node = {id: this.nodes.length, kind, parent, born, goal, children: [], matches: []};
    parent?.children.push(node);
    this.nodes.push(node);
    return node;
  }

  groupBranches() {
    for (const node of [...this.nodes]) {
      while (node.children.length > MOST_BRANCHES) {
        const branches = node.children;
        const size = Math.min(MOST_BRANCHES, Math.ceil(Math.sqrt(branches.length)));
        node.children = [];
        for (let start = 0; start < branches.length; start += size) {
          const group = this.addNode('group', node, branches[start].born, node.goal);
          group.children = branches.slice(start, start + size);
          for (const member of group.children) member.parent = group;
        }
      }
    }
  }

  /** Gives each node the totals of its subtree. */
  measure() {
    const downwards = [this.root];
    for (const node of downwards) downwards.push(...node.children);
    for (const node of downwards.reverse()) {
      const sum = field => node.children.reduce((total, child) => total + child[field], 0);
      node.calls = sum('calls') + (node.kind === 'call' ? 1 : 0);
      node.answers = sum('answers') + (node.kind === 'answer' ? 1 : 0);
      node.leaves = Math.max(sum('leaves'), 1);
      node.height = 1 + Math.max(0, ...node.children.map(child => child.height));
    }
  }

  /** A search that has ended stays at its last step. */
  stepAt(time) { return this.steps[Math.min(time, this.steps.length - 1)]; }

  /** The nodes from that of a step up to the root. */
  pathAt(time) {
    const path = new Set();
    for (let node = this.stepAt(time)?.node ?? this.root; node; node = node.parent) path.add(node);
    return path;
  }

  /** The node's goal as its latest clause has bound it. */
  goalAt(node, time) { return node.matches.findLast(step => step.time <= time)?.goal ?? node.goal; }
}
