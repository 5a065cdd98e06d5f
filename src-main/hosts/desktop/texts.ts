import type { Translated } from '../../messages/language.ts'
import type { MenuCommand } from '../../planner/bridge.ts'

export const COMMAND_LABELS: Record<MenuCommand, Translated> = {
  'new-plan': { en: 'New plan…', es: 'Nuevo plan…' },
  'next-day': { en: 'Start next day…', es: 'Empezar el día siguiente…' },
  import: { en: 'Import…', es: 'Importar…' },
  'export-schedule': { en: 'Export the schedule…', es: 'Exportar el programa…' },
  'export-shop': { en: 'Export shop and orders…', es: 'Exportar taller y órdenes…' },
  print: { en: 'Print…', es: 'Imprimir…' },
  backups: { en: 'Back up and restore…', es: 'Copias de seguridad…' },
  settings: { en: 'Settings…', es: 'Ajustes…' },
  undo: { en: 'Undo', es: 'Deshacer' },
  redo: { en: 'Redo', es: 'Rehacer' },
  'select-all': { en: 'Select all', es: 'Seleccionar todo' },
  find: { en: 'Find', es: 'Buscar' },
  run: { en: 'Run', es: 'Programar' },
  compare: { en: 'Compare methods', es: 'Comparar métodos' },
  replan: { en: 'Replan from now…', es: 'Replanificar desde ahora…' },
  guide: { en: 'Quick guide', es: 'Guía rápida' },
  log: { en: 'Error log', es: 'Registro de errores' },
  about: { en: 'About Changeover', es: 'Acerca de Changeover' },
}

/** Electron's own labels for these are in English only. */
export const ROLE_LABELS = {
  cut: { en: 'Cut', es: 'Cortar' },
  copy: { en: 'Copy', es: 'Copiar' },
  paste: { en: 'Paste', es: 'Pegar' },
  zoomIn: { en: 'Larger', es: 'Ampliar' },
  zoomOut: { en: 'Smaller', es: 'Reducir' },
  resetZoom: { en: 'Actual size', es: 'Tamaño real' },
  togglefullscreen: { en: 'Full screen', es: 'Pantalla completa' },
  minimize: { en: 'Minimise', es: 'Minimizar' },
  close: { en: 'Close', es: 'Cerrar' },
  hide: { en: 'Hide Changeover', es: 'Ocultar Changeover' },
  hideOthers: { en: 'Hide others', es: 'Ocultar otros' },
  quit: { en: 'Quit', es: 'Salir' },
} satisfies Record<string, Translated>

/** `&` marks the letter that opens the menu with Alt. */
export const MENU_TITLES = {
  file: { en: '&File', es: '&Archivo' },
  edit: { en: '&Edit', es: '&Edición' },
  schedule: { en: '&Schedule', es: '&Programa' },
  view: { en: '&View', es: '&Ver' },
  window: { en: '&Window', es: 'Ve&ntana' },
  help: { en: '&Help', es: 'Ay&uda' },
} satisfies Record<string, Translated>

export const CANNOT_START: Translated = { en: 'Changeover cannot start', es: 'Changeover no puede iniciarse' }
