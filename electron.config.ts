import type { Configuration } from 'electron-builder';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const electronDist = process.env.ELECTRON_OVERRIDE_DIST_PATH;
/** The fuse for file: came with Electron 29, and setting it on an older one fails the build. */
const hasFileFuse =
  !electronDist || parseInt(readFileSync(join(electronDist, 'version'), 'utf8')) >= 29;

const onlySqliteFor = (platform: string): string[] => [
  'dist/**',
  'LICENSE',
  '!dist/cli.cjs',
  '!dist/library/**',
  // Electron brings its own Node, and SQLite needs only its loader and one binary.
  '!node_modules/{node,node-*}/**',
  '!node_modules/better-sqlite3/{deps,src}/**',
  `!node_modules/better-sqlite3/prebuilds/!(${platform}-\${arch}.node)`,
];

const config: Configuration = {
  appId: 'org.ocslab.app',
  productName: 'OCS Lab',
  directories: { output: 'release', buildResources: 'assets' },
  icon: 'assets/icon.png',
  // Worker threads cannot read from an archive.
  asar: false,
  // One Node-API binary serves both Node and Electron.
  npmRebuild: false,
  electronDist,
  electronLanguages: ['en', 'en-US', 'en-GB'],
  // The workflow publishes a release, once every system's tests have passed.
  publish: null,
  // GitHub would turn the space in the product's name into a dot.
  artifactName: 'ocs-lab-${version}-${os}-${arch}.${ext}',
  // The default runtime needs FUSE 2, which Ubuntu 24.04 and Debian 13 do not install.
  toolsets: { appimage: '1.0.3' },
  fileAssociations: [
    { ext: 'ocslab', name: 'OCS Lab session', mimeType: 'application/x-ocslab', role: 'Editor' },
  ],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    ...(hasFileFuse && { grantFileProtocolExtraPrivileges: false }),
  },
  mac: {
    target: { target: 'dmg', arch: ['arm64', 'x64'] },
    // Electron's own floor. An older Mac then says so, where it would otherwise crash.
    minimumSystemVersion: '13.0',
    category: 'public.app-category.education',
    files: onlySqliteFor('darwin'),
    // Apple Silicon calls an app with no signature damaged. This one needs no certificate.
    identity: '-',
    // The hardened runtime would refuse libraries that are signed in that way.
    hardenedRuntime: false,
  },
  win: { target: 'nsis', files: onlySqliteFor('win32') },
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },
  linux: {
    target: ['AppImage', 'deb'],
    category: 'Education',
    executableName: 'ocs-lab',
    maintainer: 'The OCS Lab authors',
    files: onlySqliteFor('linux'),
  },
  // A deb must name a home page, and the project has none but its paper's.
  extraMetadata: { homepage: 'https://arxiv.org/abs/2106.05579' },
};

export default config;
