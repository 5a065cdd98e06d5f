import type { Translated } from './language.ts'

export const savingFaults = {
  'nothing-to-export': {
    en: 'There is no schedule to export yet. Schedule the orders first.',
    es: 'Aún no hay un programa que exportar. Programe antes las órdenes.',
  },
  'target-locked': {
    en: '{file} is open in another program, such as Excel, and was left as it is. Close it there, or save under another name.',
    es: '{file} está abierto en otro programa, como Excel, y se ha dejado como estaba. Ciérrelo allí o guarde con otro nombre.',
  },
  'target-read-only': {
    en: '{file} was not saved: the file or its folder is read-only. Save under another name or in another folder.',
    es: 'No se ha guardado {file}: el archivo o su carpeta son de solo lectura. Guarde con otro nombre o en otra carpeta.',
  },
  'target-disk-full': {
    en: '{file} was not saved: the disk is full. Free some space, or save on another disk.',
    es: 'No se ha guardado {file}: el disco está lleno. Libere espacio o guarde en otro disco.',
  },
  'target-no-folder': {
    en: '{file} was not saved: its folder does not exist. Create the folder, or choose another.',
    es: 'No se ha guardado {file}: su carpeta no existe. Cree la carpeta o elija otra.',
  },
  'target-not-a-file': {
    en: '{file} is a folder or a device, so nothing was saved. Give the name of a file.',
    es: '{file} es una carpeta o un dispositivo, así que no se ha guardado nada. Indique el nombre de un archivo.',
  },
  'target-not-written': {
    en: '{file} was not saved ({detail}). Try another name or another folder.',
    es: 'No se ha guardado {file} ({detail}). Pruebe con otro nombre u otra carpeta.',
  },
} satisfies Record<string, Translated>
