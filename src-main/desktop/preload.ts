import { contextBridge, ipcRenderer } from 'electron';
import { type Wire, CHANNELS, type LabEvent } from '../../shared/requests/bridge.ts';

const wire: Wire = {
  host: 'desktop',
  request: (name, payload) => ipcRenderer.invoke(CHANNELS.request, name, payload),
  upload: (name, bytes) => ipcRenderer.invoke(CHANNELS.upload, name, bytes),
  listen: (listener) =>
    void ipcRenderer.on(CHANNELS.event, (_, event: LabEvent) => listener(event)),
};

contextBridge.exposeInMainWorld('ocsLab', wire);
