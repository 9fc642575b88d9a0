/** Names that mean a side, with values that say which. */
const SIDE_NAME = /^(bipartite|side|type|mode|part|partite|partition)$/;
/** Names that often tell two kinds of node apart, in no set order. */
const KIND_NAME = /^(group|kind|class|category|set|role|layer|level)$/;
const IDENTITY_NAME = /^(id|name|label|[xyz])$/;

const SPELLINGS: [value: string, spellings: RegExp][] = [
  ['0', /^(0\.0*|false|offline|left|top|row|source)$/],
  ['1', /^(1\.0*|true|online|right|bottom|column|target)$/],
  ['2', /^2\.0*$/],
];

/** A node attribute with at most two values. */
export interface SideAttribute {
  name: string;
  /** As first written. */
  values: string[];
  /** Each node's place in `values`. */
  marks: (number | undefined)[];
  trust: 'certain' | 'named' | 'unnamed';
  /** The mark that means offline, where the values say so. */
  offlineMark?: number;
}

interface Column {
  values: string[];
  meanings: string[];
  marks: (number | undefined)[];
}

function meaningOf(value: string): string {
  const plain = value.toLowerCase();
  return SPELLINGS.find(([, spellings]) => spellings.test(plain))?.[0] ?? plain;
}

function plainName(name: string): string {
  return name.toLowerCase().replace(/^(v|node|vertex)[_. ]?(?=...)/, '');
}

/** 0 comes before 1, and as in "mode 1" and "mode 2", 1 before 2. */
function offlineMarkOf(meanings: string[]): number | undefined {
  if (!meanings.every((meaning) => /^[012]$/.test(meaning))) return undefined;
  if (meanings.length === 1) return meanings[0] === '0' ? 0 : 1;
  return meanings[0] < meanings[1] ? 0 : 1;
}

/** Keeps only those of the nodes' attributes that could tell the sides. */
export class NodeAttributes {
  /** Null once an attribute has shown a third value. */
  readonly #columns = new Map<string, Column | null>();

  /** False if this is a third value. */
  set(node: number, name: string, value: unknown): boolean {
    let column = this.#columns.get(name);
    if (column === null || value === null || value === undefined) return true;
    const text = typeof value === 'string' ? value.trim() : JSON.stringify(value);
    if (text === '' || text === 'NaN') return true;
    if (!column) this.#columns.set(name, (column = { values: [], meanings: [], marks: [] }));
    let mark = column.values.indexOf(text);
    if (mark < 0) mark = column.meanings.indexOf(meaningOf(text));
    if (mark < 0 && column.values.length === 2) {
      this.#columns.set(name, null);
      return false;
    }
    if (mark < 0) {
      mark = column.values.push(text) - 1;
      column.meanings.push(meaningOf(text));
    }
    column.marks[node] = mark;
    return true;
  }

  /** The likeliest first. */
  candidates(): SideAttribute[] {
    const ranks: SideAttribute[][] = [[], [], [], []];
    for (const [name, column] of this.#columns) {
      const plain = plainName(name);
      if (!column || IDENTITY_NAME.test(plain)) continue;
      const found = { name, values: column.values, marks: column.marks };
      const offlineMark = offlineMarkOf(column.meanings);
      if (plain === 'bipartite' && (offlineMark !== undefined || column.values.length === 2))
        ranks[0].push({ ...found, trust: 'certain', offlineMark });
      else if (column.values.length < 2) continue;
      else if (SIDE_NAME.test(plain)) ranks[1].push({ ...found, trust: 'named', offlineMark });
      else if (KIND_NAME.test(plain)) ranks[2].push({ ...found, trust: 'named' });
      else ranks[3].push({ ...found, trust: 'unnamed' });
    }
    return ranks.flat();
  }
}
