import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { addField, type Fields, type Surface } from './fields.ts';

/** Where each release has kept a file of `shared/`. */
function sharedFile(root: string, name: string): string {
  const inFolder = join(root, 'shared', 'requests', name);
  return (existsSync(inFolder) ? inFolder : join(root, 'shared', name)).replaceAll('\\', '/');
}

/** Compiles a file that exists only in memory, and gives the types that it names. */
function typesIn(root: string, text: string): { checker: ts.TypeChecker; types: ts.Type[] } {
  const path = join(root, 'promised.ts').replaceAll('\\', '/');
  const options: ts.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    allowImportingTsExtensions: true,
    noEmit: true,
    lib: ['lib.es2023.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? text : readFile(name));
  const program = ts.createProgram([path], options, host);
  const checker = program.getTypeChecker();
  const aliases = program.getSourceFile(path)?.statements.filter(ts.isTypeAliasDeclaration) ?? [];
  return { checker, types: aliases.map((alias) => checker.getTypeAtLocation(alias)) };
}

function fieldsOf(checker: ts.TypeChecker, whole: ts.Type): Fields {
  const fields: Fields = {};
  const visit = (type: ts.Type, path: string, above: ts.Type[]): void => {
    const add = (kind: string): void => addField(fields, path, kind);
    if (type.flags & ts.TypeFlags.Any) throw new Error(`the type of ${path} is not known`);
    if (type.flags & ts.TypeFlags.Never) return;
    // A tree, such as a lesson's text, is described down to where it repeats.
    if (above.includes(type)) return;
    const inner = (part: ts.Type, step: string): void => visit(part, path + step, [...above, type]);
    if (type.isUnion()) return type.types.forEach((part) => inner(part, ''));
    if (type.flags & ts.TypeFlags.Undefined) return add('absent');
    if (type.flags & ts.TypeFlags.BooleanLike) return add('boolean');
    if (type.flags & ts.TypeFlags.NumberLike) return add('number');
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
      return add(checker.typeToString(type));
    if (checker.isArrayLikeType(type)) {
      add('list');
      const item = type.getNumberIndexType();
      return item && inner(item, '[]');
    }
    add('object');
    for (const property of type.getProperties())
      inner(checker.getTypeOfSymbol(property), `.${property.name}`);
    for (const index of checker.getIndexInfosOfType(type)) inner(index.type, '.*');
  };
  visit(whole, '$', []);
  return fields;
}

/** What each request takes and gives, and the events. They are read from the types, so no rare field is missed. */
export function requestFields(root: string): Surface {
  const { checker, types } = typesIn(
    root,
    `import type { Answer, Payload, RequestName } from '${sharedFile(root, 'requests.ts')}';
     import type { LabEvent, Reply } from '${sharedFile(root, 'bridge.ts')}';
     type Takes = { [Name in RequestName as \`takes \${Name}\`]: Payload<Name> };
     type Gives = { [Name in RequestName as \`gives \${Name}\`]: Answer<Name> };
     type Around = { 'gives (event)': LabEvent; 'gives (reply)': Reply<null> };`,
  );
  return Object.fromEntries(
    types
      .flatMap((type) => type.getProperties())
      .map((part) => [part.name, fieldsOf(checker, checker.getTypeOfSymbol(part))]),
  );
}
