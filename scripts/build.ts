import { svelte } from '@sveltejs/vite-plugin-svelte';
import * as esbuild from 'esbuild';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import * as vite from 'vite';
import { licencesOf } from './licences.ts';

/** The oldest runtime that the desktop tests run on is Electron 25. Popovers need Firefox 125. */
const TARGETS = { page: ['chrome114', 'firefox125', 'safari17'], node: 'node18' };

/** Fonts are inlined into the style sheet, and one format of each is enough. */
const woff2Only: vite.Plugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: (code, id) =>
    id.includes('katex') && id.endsWith('.css')
      ? code
          .replace(/@font-face ?{[^}]*KaTeX_(Fraktur|Script|SansSerif|Typewriter)[^}]*}/g, '')
          .replace(/, ?url\([^)]*\.(woff|ttf)\) format\([^)]*\)/g, '')
      : null,
};

rmSync('dist', { recursive: true, force: true });

const page = await vite.build({
  configFile: false,
  root: 'src-renderer',
  base: './',
  logLevel: 'warn',
  plugins: [woff2Only, svelte({ configFile: false })],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: false,
    target: TARGETS.page,
    modulePreload: false,
    assetsInlineLimit: () => true,
    chunkSizeWarningLimit: 2000,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      output: { entryFileNames: 'app.js', assetFileNames: 'app[extname]' },
    },
  },
});

const { metafile } = await esbuild.build({
  metafile: true,
  minify: true,
  entryPoints: {
    desktop: 'src-main/desktop/main.ts',
    preload: 'src-main/desktop/preload.ts',
    worker: 'src-main/lab/worker.ts',
    trials: 'src-main/lab/studies/trial-worker.ts',
    cli: 'src-main/cli/main.ts',
  },
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: TARGETS.node,
  mainFields: ['module', 'main'],
  external: ['electron', 'better-sqlite3'],
  logLevel: 'warning',
});

await esbuild.build({
  entryPoints: { replay: 'src-main/replay/main.ts', lessons: 'src-main/replay/lessons.ts' },
  outdir: 'dist',
  bundle: true,
  minify: true,
  target: TARGETS.page,
  logLevel: 'warning',
});

const pdfWriter = await esbuild.build({
  metafile: true,
  entryPoints: { pdf: 'src-renderer/figure/pdf/main.ts' },
  outdir: 'dist/renderer',
  bundle: true,
  minify: true,
  format: 'esm',
  target: TARGETS.page,
  loader: { '.ttf': 'base64' },
  // jsPDF loads these only to draw HTML, which we never ask of it.
  external: ['canvg', 'dompurify', 'html2canvas'],
  logLevel: 'warning',
});

cpSync('lessons', 'dist/lessons', { recursive: true });

const pageModules =
  'output' in page
    ? page.output.flatMap((chunk) => ('moduleIds' in chunk ? chunk.moduleIds : []))
    : [];
const otherModules = Object.keys({ ...metafile.inputs, ...pdfWriter.metafile.inputs });
writeFileSync('dist/licences.txt', licencesOf([...pageModules, ...otherModules]));
