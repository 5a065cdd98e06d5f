import { contextBridge, ipcRenderer } from 'electron'
import type { Bridge } from '../../planner/bridge.ts'
import { CHANNELS } from './channels.ts'

const bridge: Bridge = {
  host: 'desktop',
  call: (name, input) => ipcRenderer.invoke(CHANNELS.call, name, input),
  // Electron's event object is kept from the page: it leads to the whole of ipcRenderer.
  onEvent: (listener) => void ipcRenderer.on(CHANNELS.event, (_event, event) => listener(event)),
  onMenu: (listener) => void ipcRenderer.on(CHANNELS.menu, (_event, command) => listener(command)),
  onDisconnect: () => {},
  setLanguage: (language) => void ipcRenderer.invoke(CHANNELS.language, language),
  saveFile: (file) => ipcRenderer.invoke(CHANNELS.saveFile, file),
  saveBackup: (name) => ipcRenderer.invoke(CHANNELS.saveBackup, name),
  chooseBackup: () => ipcRenderer.invoke(CHANNELS.chooseBackup),
  restoreChosen: () => ipcRenderer.invoke(CHANNELS.restoreChosen),
  systemRegion: () => ipcRenderer.invoke(CHANNELS.region),
  printers: () => ipcRenderer.invoke(CHANNELS.printers),
  print: (job) => ipcRenderer.invoke(CHANNELS.print, job),
}

contextBridge.exposeInMainWorld('changeover', bridge)
