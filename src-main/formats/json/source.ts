import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { LabError } from '../../../shared/basics/errors.ts';
import { refuse } from '../builder.ts';
import { weightOrFault } from '../weight-value.ts';
import { type Member, membersOf, quoteNonFinite, rootOf } from './scan.ts';

export type Path = (string | number)[];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Undefined if it is not JSON. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** JSON Lines become one list, with every value still on its line. */
function joinLines(text: string): string {
  const end = text.indexOf('\n', rootOf(text).offset);
  const hasMore = end >= 0 && /^\s*[{[]/.test(text.slice(end));
  if (!hasMore || parsed(text.slice(0, end)) === undefined) return text;
  return `[${text.trimEnd().replace(/(?<=[}\]])[ \t]*\n/g, ',\n')}]`;
}

/** A parsed JSON file that can say on which line any of its values stands. */
export class JsonSource {
  readonly text: string;
  readonly root: unknown;

  constructor(text: string) {
    this.text = joinLines(quoteNonFinite(text));
    this.root = parsed(this.text);
    if (this.root === undefined) throw this.#syntaxError();
  }

  /** What the list or object at `path` holds, in the order written. */
  members(path: Path): Generator<Member, undefined> {
    return membersOf(this.text, this.#find(path));
  }

  refuse(path: Path, cause: string): LabError {
    return refuse(this.#find(path).line, cause);
  }

  list(value: unknown, path: Path): unknown[] {
    if (Array.isArray(value)) return value;
    throw this.refuse(path, `"${path.at(-1)}" must be a list.`);
  }

  record(value: unknown, path: Path, what: string): Record<string, unknown> {
    if (isRecord(value)) return value;
    throw this.refuse(path, `${what} must be an object.`);
  }

  id(value: unknown, path: Path): string {
    if ((typeof value === 'string' && value !== '') || typeof value === 'number')
      return String(value);
    throw this.refuse(path, 'an id must be a number or a text that is not empty.');
  }

  weight(value: unknown, path: Path): number | null {
    const weight = weightOrFault(value);
    if (typeof weight === 'string') throw this.refuse(path, weight);
    return weight;
  }

  /** A missing value is reported at the line of the nearest one that exists. */
  #find(path: Path): Member {
    let found = rootOf(this.text);
    for (const step of path) {
      const parent = found;
      for (const member of membersOf(this.text, parent)) {
        if (member.key !== step) continue;
        found = member;
        break;
      }
      if (found === parent) break;
    }
    return found;
  }

  #syntaxError(): LabError {
    let first: LabError | undefined;
    const onError = (code: ParseErrorCode, offset: number, length: number, line: number): void => {
      if (first) return;
      const cause = printParseErrorCode(code)
        .replace(/(?<=.)[A-Z]/g, ' $&')
        .toLowerCase();
      const found =
        length > 0
          ? `at ${JSON.stringify(this.text.slice(offset, offset + Math.min(length, 20)))}`
          : 'at its end';
      first = refuse(line + 1, `it is not valid JSON (${cause} ${found}).`);
    };
    visit(this.text, { onError }, { disallowComments: true });
    return first ?? new LabError('It is not valid JSON.');
  }
}
