import {
  findNodeAtLocation,
  type JSONPath,
  parse,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { LabError } from '../../../shared/errors.ts';
import { refuse, weightFault } from '../builder.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A parsed JSON file that can say on which line any of its values stands. */
export class JsonSource {
  readonly text: string;
  readonly root: unknown;

  constructor(text: string) {
    this.text = text;
    try {
      this.root = JSON.parse(text);
    } catch {
      throw this.#syntaxError();
    }
  }

  refuse(path: JSONPath, cause: string): LabError {
    const tree = parseTree(this.text);
    // A missing value is blamed on the nearest one that is there.
    for (let length = path.length; tree && length > 0; length--) {
      const node = findNodeAtLocation(tree, path.slice(0, length));
      if (node) return refuse(this.#lineAt(node.offset), cause);
    }
    return refuse(1, cause);
  }

  list(value: unknown, path: JSONPath): unknown[] {
    if (Array.isArray(value)) return value;
    throw this.refuse(path, `"${path.at(-1)}" must be a list.`);
  }

  record(value: unknown, path: JSONPath, what: string): Record<string, unknown> {
    if (isRecord(value)) return value;
    throw this.refuse(path, `${what} must be an object.`);
  }

  id(value: unknown, path: JSONPath): string {
    if ((typeof value === 'string' && value !== '') || typeof value === 'number')
      return String(value);
    throw this.refuse(path, 'an id must be a number or a text that is not empty.');
  }

  weight(value: unknown, path: JSONPath): number | null {
    if (value === null || value === '') return null;
    const isNumeral = typeof value === 'string' && /^ *-?[\d.]+(e[+-]?\d+)? *$/i.test(value);
    const weight = typeof value === 'number' || isNumeral ? Number(value) : NaN;
    if (weightFault(weight, '') === null) return weight;
    const written =
      typeof value === 'string' || typeof value === 'number'
        ? String(value)
        : JSON.stringify(value);
    throw this.refuse(path, weightFault(weight, written) ?? '');
  }

  #lineAt(offset: number): number {
    return this.text.slice(0, offset).split('\n').length;
  }

  #syntaxError(): LabError {
    const errors: ParseError[] = [];
    parse(this.text, errors, { disallowComments: true });
    if (errors.length === 0) return new LabError('It is not valid JSON.');
    const { error, offset, length } = errors[0];
    const cause = printParseErrorCode(error)
      .replace(/(?<=.)[A-Z]/g, ' $&')
      .toLowerCase();
    const found =
      length > 0
        ? `at ${JSON.stringify(this.text.slice(offset, offset + Math.min(length, 20)))}`
        : 'at its end';
    return refuse(this.#lineAt(offset), `it is not valid JSON (${cause} ${found}).`);
  }
}
