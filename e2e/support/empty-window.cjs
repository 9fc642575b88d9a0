// The least that Electron can do: proof that it runs here, and the benchmark's baseline.
const { app, BrowserWindow } = require('electron');

void app.whenReady().then(async () => {
  await new BrowserWindow({ width: 1440, height: 900 }).loadURL(
    'data:text/html,<main>Empty</main>',
  );
  if (!process.argv.includes('--stay')) app.exit(0);
});
