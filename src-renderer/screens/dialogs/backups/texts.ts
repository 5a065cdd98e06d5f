import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'Back up and restore', es: 'Copias de seguridad' },
  intro: {
    en: 'Changeover makes these backups by itself, on this computer. In case its disk fails, also back up to a USB drive or the network from time to time.',
    es: 'Changeover hace estas copias por sí solo, en este equipo. Por si su disco falla, guarde también de vez en cuando una copia en una memoria USB o en la red.',
  },
  taken: { en: 'Taken', es: 'Fecha' },
  reason: { en: 'Reason', es: 'Motivo' },
  contents: { en: 'Contents', es: 'Contenido' },
  size: { en: 'Size', es: 'Tamaño' },
  daily: { en: 'Daily', es: 'Diaria' },
  hourly: { en: 'Hourly', es: 'Cada hora' },
  'on-close': { en: 'On closing', es: 'Al cerrar' },
  'before-restore': { en: 'Before a restore', es: 'Antes de restaurar' },
  'before-new-shop': { en: 'Before changing shop', es: 'Antes de cambiar de taller' },
  'before-upgrade': { en: 'Before an update', es: 'Antes de actualizar' },
  planCount: { en: '{count} plan | {count} plans', es: '{count} plan | {count} planes' },
  scheduleCount: { en: '{count} schedule | {count} schedules', es: '{count} programa | {count} programas' },
  unreadable: { en: 'Cannot be read', es: 'No se puede leer' },
  none: {
    en: 'No backups yet. The first is made within ten minutes.',
    es: 'Todavía no hay copias. La primera se hará en menos de diez minutos.',
  },
  folder: { en: 'Kept in {folder}', es: 'Se guardan en {folder}' },
  backUp: { en: 'Back up to a file…', es: 'Guardar una copia…' },
  backupName: { en: 'Changeover backup {date}', es: 'Copia de Changeover {date}' },
  backedUp: { en: 'The backup is saved.', es: 'La copia de seguridad está guardada.' },
  failed: { en: 'The automatic backup failed. {cause}', es: 'La copia automática ha fallado. {cause}' },
  restore: { en: 'Restore', es: 'Restaurar' },
  restoreOf: { en: 'Restore the backup of {time}', es: 'Restaurar la copia del {time}' },
  restoreFile: { en: 'Restore from a file…', es: 'Restaurar desde un archivo…' },
  confirmBackup: { en: 'Restore the backup of {time}?', es: '¿Restaurar la copia del {time}?' },
  confirmFile: { en: 'Restore {name}?', es: '¿Restaurar {name}?' },
  confirmText: {
    en: 'The shop, every plan and every schedule will be replaced by those in the backup. What you have now is backed up first, so you can return to it.',
    es: 'El taller y todos los planes y programas se sustituirán por los de la copia. Antes se guarda una copia de lo que tiene ahora, para que pueda recuperarlo.',
  },
  restoring: { en: 'Restoring…', es: 'Restaurando…' },
  restored: {
    en: 'The backup is restored. What it replaced is among the backups.',
    es: 'La copia se ha restaurado. Lo que había antes está entre las copias de seguridad.',
  },
  runFirst: {
    en: 'A schedule is being worked out. You can restore when it ends.',
    es: 'Se está calculando un programa. Podrá restaurar cuando termine.',
  },

  lossTitle: { en: 'Your data could not be opened', es: 'No se han podido abrir sus datos' },
  damaged: {
    en: 'The data file is damaged. It has been set aside, unchanged, as:',
    es: 'El archivo de datos está dañado. Se ha apartado, sin modificarlo, como:',
  },
  missing: { en: 'The data file was moved or deleted.', es: 'El archivo de datos se ha movido o eliminado.' },
  latest: { en: 'Latest backup: {time}', es: 'Última copia de seguridad: {time}' },
  since: {
    en: 'What was entered after that time will have to be entered again.',
    es: 'Lo que se introdujo después de esa hora habrá que introducirlo de nuevo.',
  },
  noBackup: {
    en: 'There is no backup on this computer. If you saved one to a file, you can restore it.',
    es: 'No hay ninguna copia de seguridad en este equipo. Si guardó una en un archivo, puede restaurarla.',
  },
  restoreLatest: { en: 'Restore this backup', es: 'Restaurar esta copia' },
  otherBackup: { en: 'Choose a backup…', es: 'Elegir una copia…' },
  doWithout: { en: 'Do not restore', es: 'No restaurar' },

  logTitle: { en: 'Error log', es: 'Registro de errores' },
  logIntro: {
    en: 'Send this along when you report a problem. It stays on this computer unless you do.',
    es: 'Adjúntelo cuando informe de un problema. No sale de este equipo si usted no lo envía.',
  },
  logEmpty: { en: 'No errors have been recorded.', es: 'No se ha registrado ningún error.' },
  logFile: { en: 'Kept in {file}', es: 'Se guarda en {file}' },
  saveLog: { en: 'Save to a file…', es: 'Guardar en un archivo…' },
})
