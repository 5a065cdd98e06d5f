import type { Translated } from './language.ts'

export const storageFaults = {
  'data-in-use': {
    en: 'Changeover is already open on {file}. Work in that window, or close it and start again.',
    es: 'Changeover ya está abierto con {file}. Trabaje en esa ventana, o ciérrela y vuelva a empezar.',
  },
  'data-busy': {
    en: 'Another program is holding {file}, so nothing was changed. Close that program and try again.',
    es: 'Otro programa tiene bloqueado {file}, por lo que no se ha cambiado nada. Cierre ese programa e inténtelo de nuevo.',
  },
  'data-newer': {
    en: '{file} was saved by a newer version of Changeover (data format {version}; this one reads up to {known}). It was left untouched. Install the newer version to open it.',
    es: '{file} se guardó con una versión más reciente de Changeover (formato de datos {version}; esta lee hasta el {known}). No se ha modificado. Instale la versión más reciente para abrirlo.',
  },
  'data-foreign': {
    en: '{file} does not hold Changeover’s data. It was left untouched. Choose a file that Changeover saved.',
    es: '{file} no contiene datos de Changeover. No se ha modificado. Elija un archivo guardado por Changeover.',
  },
  'data-damaged': {
    en: '{file} is damaged, so nothing was changed. Close Changeover and start it again: it will set the file aside and offer the latest backup.',
    es: '{file} está dañado, por lo que no se ha cambiado nada. Cierre Changeover y ábralo de nuevo: apartará el archivo y le ofrecerá la última copia de seguridad.',
  },
  'data-disk-full': {
    en: 'The disk that holds {folder} is full, so this could not be saved. Everything saved before is safe. Free some space and try again.',
    es: 'El disco que contiene {folder} está lleno y no se ha podido guardar. Todo lo guardado antes está a salvo. Libere espacio e inténtelo de nuevo.',
  },
  'data-disk-failed': {
    en: 'The disk that holds {folder} could not be read or written ({cause}), so nothing was changed. Check that it is connected and has free space, and try again.',
    es: 'No se ha podido leer o escribir en el disco que contiene {folder} ({cause}), por lo que no se ha cambiado nada. Compruebe que está conectado y que tiene espacio libre, e inténtelo de nuevo.',
  },
  'data-read-only': {
    en: 'Changeover may not write to {file}: the file or its folder is read-only. Nothing was changed. Ask for permission to write there, or copy the file to a folder of your own and open it with --data.',
    es: 'Changeover no puede escribir en {file}: el archivo o su carpeta son de solo lectura. No se ha cambiado nada. Pida permiso de escritura, o copie el archivo a una carpeta suya y ábralo con --data.',
  },
  'data-not-a-file': {
    en: 'The data cannot be kept at {file}: that is a folder, or the way to it does not exist. Name a file in a folder that you can write to.',
    es: 'Los datos no se pueden guardar en {file}: es una carpeta, o su ruta no existe. Indique un archivo en una carpeta en la que pueda escribir.',
  },
  'data-upgrade-failed': {
    en: '{file} could not be brought up to this version of Changeover ({cause}). It is unchanged, and the version that you used before still opens it.',
    es: 'No se ha podido actualizar {file} a esta versión de Changeover ({cause}). No ha cambiado, y la versión que usaba antes lo sigue abriendo.',
  },
  'schedule-unreadable': {
    en: 'This schedule cannot be read from the data file. The orders and the other schedules are unharmed. Make it again, or restore a backup.',
    es: 'Este programa no se puede leer del archivo de datos. Las órdenes y los demás programas están intactos. Vuelva a calcularlo o restaure una copia de seguridad.',
  },
  'backup-damaged': {
    en: 'The backup {file} is damaged or incomplete, so it was not restored. Your data is unchanged. Choose another backup.',
    es: 'La copia de seguridad {file} está dañada o incompleta y no se ha restaurado. Sus datos no han cambiado. Elija otra copia.',
  },
  'backup-gone': {
    en: 'That backup is no longer there. Your data is unchanged. Choose another from the list.',
    es: 'Esa copia de seguridad ya no existe. Sus datos no han cambiado. Elija otra de la lista.',
  },
  'backup-unreadable': {
    en: '{file} could not be read: it was moved or changed, or its drive was removed. Your data is unchanged. Choose it again.',
    es: 'No se ha podido leer {file}: se ha movido o modificado, o se ha retirado su unidad. Sus datos no han cambiado. Elíjalo de nuevo.',
  },
  'backup-too-large': {
    en: '{file} is larger than the {megabytes} MB that one request may unpack. Your data is unchanged. Restore it under File → Back up and restore, which takes any size.',
    es: '{file} supera los {megabytes} MB que puede descomprimir una sola petición. Sus datos no han cambiado. Restáurelo en Archivo → Copias de seguridad, que admite cualquier tamaño.',
  },
} satisfies Record<string, Translated>
