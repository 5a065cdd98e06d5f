/** The names that the preload and the main process share. */
export const CHANNELS = {
  call: 'planner:call',
  event: 'planner:event',
  menu: 'host:menu',
  language: 'host:language',
  saveFile: 'host:save-file',
  saveBackup: 'host:save-backup',
  chooseBackup: 'host:choose-backup',
  restoreChosen: 'host:restore-chosen',
  region: 'host:region',
  printers: 'host:printers',
  print: 'host:print',
} as const
