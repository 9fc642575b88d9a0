// A window of the lab's size that answers a key by changing one number: the floor for a key press.
const { app, BrowserWindow } = require('electron');

const PAGE = `<input class="timeline" type="range" aria-valuenow="0"><main>0</main><script>
  addEventListener('keydown', () => {
    const tick = ++document.querySelector('main').textContent;
    document.querySelector('input').setAttribute('aria-valuenow', tick);
  });
</script>`;

void app.whenReady().then(() => {
  const window = new BrowserWindow({ width: 1440, height: 900 });
  return window.loadURL(`data:text/html,${encodeURIComponent(PAGE)}`);
});
