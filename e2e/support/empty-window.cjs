// The least that Electron can do: proof that it runs here, and the benchmark's baseline.
const { app, BrowserWindow } = require('electron');

void app.whenReady().then(async () => {
  const window = new BrowserWindow({ width: 1440, height: 900 });
  await window.loadURL('data:text/html,<main>Empty</main>');
  await window.webContents.executeJavaScript(
    'new Promise((resolve) => requestAnimationFrame(() => resolve()))',
  );
  console.log('ready');
  app.exit(0);
});
