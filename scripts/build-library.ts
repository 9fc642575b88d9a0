// Builds what `import … from 'ocs-lab'` loads: one module that imports nothing, and its types.
import * as esbuild from 'esbuild';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { licencesOf } from './licences.ts';

const ENTRY = 'src-main/library/index.ts';
const PORTABLE = './src-main/library/portable';
const OUT = 'dist/library';

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** The declarations of the entry and of whatever they name. A user has none of our packages. */
function writeTypes(): void {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true };
  const program = ts.createProgram([ENTRY], { ...options, ...emitting });

  const wanted = new Set([resolve(ENTRY)]);
  for (const source of wanted) {
    program.emit(program.getSourceFile(source), (_, text) => {
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (!fileName.startsWith('.')) throw new Error(`The types of ${source} need ${fileName}.`);
        wanted.add(resolve(dirname(source), fileName));
      }
      const path = join(OUT, 'types', relative('.', source)).replace(/\.ts$/, '.d.ts');
      write(path, text.replace(/\.ts(?=["'][;)])/g, '.js'));
    });
  }
  write(join(OUT, 'index.d.ts'), `export * from './types/${ENTRY.replace(/\.ts$/, '.js')}';\n`);
}

rmSync(OUT, { recursive: true, force: true });
writeTypes();

const { metafile } = await esbuild.build({
  metafile: true,
  entryPoints: [ENTRY],
  outdir: OUT,
  bundle: true,
  format: 'esm',
  platform: 'browser',
  target: 'es2023',
  // The readers of files use these few parts of Node. Any other fails the build.
  alias: {
    'node:buffer': `${PORTABLE}/buffer.ts`,
    'node:path': 'pathe',
    'node:string_decoder': 'string_decoder',
    'node:util': `${PORTABLE}/util.ts`,
    'node:zlib': `${PORTABLE}/zlib.ts`,
  },
  inject: [`${PORTABLE}/buffer.ts`],
  logLevel: 'warning',
});
write(join(OUT, 'licences.txt'), licencesOf(Object.keys(metafile.inputs)));
