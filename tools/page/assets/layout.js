// What is shown of a tree, and where. Positions are in columns and rows.

/** A tree is folded until it fits about so many columns. */
const COLUMN_BUDGET = 40;
/** A folded subtree is wider than a leaf. */
const FOLD_COLUMNS = 2.8;
/** In a tree that is deeper than this, each run of calls without a branch becomes one mark. */
const ROW_BUDGET = 32;
const SHORTEST_CHAIN = 3;

class Layout {
  constructor(search) {
    this.search = search;
    /** What the reader has decided: for a node, whether it is open. */
    this.chosen = new Map();
    this.openChains = new Set();
    this.usuallyOpen = new Set();
    // Subtrees of up to this many leaves are folded: the least number with which the tree fits.
    this.foldSize = 0;
    while (this.place(new Set()).columns > COLUMN_BUDGET && this.foldSize < search.root.leaves) {
      this.foldSize = Math.ceil(Math.max(this.foldSize * 1.2, 3));
    }
    while (this.openEarliestFold());
    this.usualColumns = this.place(new Set()).columns;
  }

  /** Spends what room is left on the beginning of the search. Returns false when there is none. */
  openEarliestFold() {
    const fold = this.place(new Set()).marks.find(mark => mark.isFolded);
    if (!fold) return false;
    const {columns, rows} = this.place(new Set([fold.node]));
    if (columns > COLUMN_BUDGET * 0.75 || rows > ROW_BUDGET * 0.6) return false;
    this.usuallyOpen.add(fold.node);
    return true;
  }

  isOpen(node, opened) {
    if (this.chosen.has(node)) return this.chosen.get(node);
    const isWorthFolding = node.leaves > FOLD_COLUMNS && node.children.length > 1;
    return !isWorthFolding || node.leaves > this.foldSize || opened.has(node) || this.usuallyOpen.has(node);
  }

  /** The nodes from `node` down that have one child each, if they are to be drawn as one. */
  chainFrom(node) {
    if (this.search.root.height <= ROW_BUDGET || node.kind !== 'call') return null;
    const chain = [];
    const isLink = link => link.children.length === 1 && !this.openChains.has(link) && !this.chosen.has(link);
    for (let link = node; isLink(link); link = link.children[0]) chain.push(link);
    return chain.length >= SHORTEST_CHAIN ? chain : null;
  }

  /** Opens the folds on the way to the current step, as far as there is room. */
  follow(path) {
    const opened = new Set();
    let room = COLUMN_BUDGET / 2;
    for (const node of [...path].reverse()) {
      if (this.isOpen(node, opened)) continue;
      room -= (node.children.length - 1) * FOLD_COLUMNS;
      if (room < 0 && opened.size > 0) break;
      opened.add(node);
    }
    return this.place(opened);
  }

  /** Returns the marks to draw, from the top down, and a way to find the mark that stands for a node. */
  place(opened) {
    const marks = [];
    const markByNode = new Map();
    let columns = 0;
    const pending = [{node: this.search.root, above: null}];
    while (pending.length > 0) {
      const {node, above} = pending.pop();
      const isFolded = !this.isOpen(node, opened);
      let mark = above;
      let last = node;
      if (node.kind !== 'group' || isFolded) {
        const chain = isFolded ? null : this.chainFrom(node);
        mark = {node, above, isFolded, chain, below: [], row: above ? above.row + 1 : 0};
        above?.below.push(mark);
        marks.push(mark);
        for (const member of chain ?? [node]) markByNode.set(member, mark);
        last = chain?.at(-1) ?? node;
      }
      if (isFolded || last.children.length === 0) {
        const width = isFolded ? FOLD_COLUMNS : 1;
        mark.column = columns + width / 2;
        columns += width;
      } else {
        for (const child of [...last.children].reverse()) pending.push({node: child, above: mark});
      }
    }
    let rows = 0;
    for (const mark of [...marks].reverse()) {
      mark.column ??= (mark.below[0].column + mark.below.at(-1).column) / 2;
      rows = Math.max(rows, mark.row + (mark.isFolded ? 2 : 1));
    }
    const markOf = node => {
      while (!markByNode.has(node)) node = node.parent;
      return markByNode.get(node);
    };
    return {marks, markOf, columns, rows};
  }

  /** What a click on a mark does. Returns false if there is nothing to fold or unfold. */
  toggle(mark) {
    if (mark.chain) mark.chain.forEach(link => this.openChains.add(link));
    else if (mark.node.children.length > 0) this.chosen.set(mark.node, mark.isFolded);
    else return false;
    return true;
  }

  reset() {
    this.chosen.clear();
    this.openChains.clear();
  }
}
