/** By path, such as `$.steps[].winner`: the kinds of value there, such as `number`, `"greedy"` or `absent`. */
export type Fields = Record<string, string[]>;
/** By what has them, such as `takes seek`, `gives seek` or `prints run`. */
export type Surface = Record<string, Fields>;

export function addField(fields: Fields, path: string, kind: string): void {
  fields[path] = [...new Set([...(fields[path] ?? []), kind])].sort();
}

export function fieldsIn(value: unknown, path = '$', fields: Fields = {}): Fields {
  if (Array.isArray(value)) {
    addField(fields, path, 'list');
    for (const item of value) fieldsIn(item, `${path}[]`, fields);
  } else {
    addField(fields, path, value === null ? 'null' : typeof value);
    if (typeof value === 'object')
      for (const [key, inner] of Object.entries(value ?? {}))
        fieldsIn(inner, `${path}.${key}`, fields);
  }
  return fields;
}

const covers = (kinds: string[], kind: string): boolean =>
  kinds.includes(kind) || (kind.startsWith('"') && kinds.includes('string'));

function* brokenInput(then: Fields, now: Fields): Generator<string> {
  for (const [path, kinds] of Object.entries(then))
    for (const kind of kinds)
      if (!covers(now[path] ?? [], kind)) yield `${path} can no longer be ${kind}`;
  for (const [path, kinds] of Object.entries(now)) {
    const [, parent] = /^(.*)\.\w+$/.exec(path) ?? [];
    // In a choice of shapes, such as an edit, a new field may belong to a new shape.
    const isChoice = `${parent}.kind` in then;
    if (parent in then && !(path in then) && !kinds.includes('absent') && !isChoice)
      yield `${path} is now required`;
  }
}

function* brokenOutput(then: Fields, now: Fields): Generator<string> {
  for (const [path, kinds] of Object.entries(then)) {
    const present = now[path];
    if (!present) yield `${path} is gone`;
    else if (present.includes('absent') && !kinds.includes('absent')) yield `${path} may be absent`;
    else
      for (const kind of kinds.filter((kind) => kind !== 'absent' && kind !== 'null'))
        if (!covers(present, kind)) yield `${path} is no longer ${kind}`;
  }
}

/** What a program written against `released` would now miss. Additions are none. */
export function brokenPromises(released: Surface, today: Surface): string[] {
  return Object.entries(released).flatMap(([name, then]) => {
    if (!(name in today)) return `${name} is gone`;
    const broken = name.startsWith('takes') ? brokenInput : brokenOutput;
    return [...broken(then, today[name])].map((fault) => `${name}: ${fault}`);
  });
}

/** A section for each list of fields, headed by all that have it. */
export function writeSurface(surface: Surface): string {
  const names = new Map<string, string[]>();
  for (const [name, fields] of Object.entries(surface)) {
    const lines = Object.entries(fields).map(([path, kinds]) => `${path}\t${kinds.join('|')}\n`);
    names.set(lines.join(''), [...(names.get(lines.join('')) ?? []), name]);
  }
  return [...names].map(([lines, all]) => `# ${all.join(', ')}\n${lines}`).join('\n');
}

export function readSurface(text: string): Surface {
  return Object.fromEntries(
    text.split('\n\n').flatMap((section) => {
      const [heading, ...lines] = section.trim().split('\n');
      const fields: Fields = {};
      for (const [path, kinds] of lines.map((line) => line.split('\t')))
        fields[path] = kinds.split('|');
      return heading
        .slice(2)
        .split(', ')
        .map((name) => [name, fields]);
    }),
  );
}
