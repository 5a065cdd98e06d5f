import type { Translated } from './language.ts'

export const hostFaults = {
  'host-stopped': {
    en: 'This page has lost contact with Changeover. Every confirmed edit is saved. Reload the page; if that fails, start Changeover again and open its new address.',
    es: 'Esta página ha perdido el contacto con Changeover. Todos los cambios confirmados están guardados. Recargue la página; si no funciona, inicie Changeover de nuevo y abra su nueva dirección.',
  },
  'too-many-tabs': {
    en: 'Changeover is open in {limit} newer tabs, so this one no longer follows it. Close it, or reload it to work here.',
    es: 'Changeover está abierto en {limit} pestañas más recientes y esta ha dejado de actualizarse. Ciérrela, o recárguela para trabajar aquí.',
  },
  'request-too-large': {
    en: 'That is more than the {megabytes} MB that Changeover takes at once. Nothing was changed. Split it into smaller parts.',
    es: 'Eso supera los {megabytes} MB que Changeover admite de una vez. No se ha cambiado nada. Divídalo en partes más pequeñas.',
  },
  'port-unavailable': {
    en: 'Port {port} is in use or not allowed ({cause}). Choose another with --port, or leave it out to take a free one.',
    es: 'El puerto {port} está ocupado o no está permitido ({cause}). Elija otro con --port, u omítalo para usar uno libre.',
  },
  'cannot-start': {
    en: 'Changeover could not open {file}: {detail}. Start it again; if that fails, check that the file’s folder is available.',
    es: 'Changeover no ha podido abrir {file}: {detail}. Inícielo de nuevo; si no funciona, compruebe que la carpeta del archivo está disponible.',
  },
  'target-is-data-file': {
    en: '{file} is the database that Changeover is working on, so it was left as it is. Save under another name.',
    es: '{file} es la base de datos con la que trabaja Changeover, así que se ha dejado como estaba. Guarde con otro nombre.',
  },
  'print-failed': {
    en: 'The printer did not take the sheets ({reason}). Check that it is installed and switched on, or save a PDF.',
    es: 'La impresora no ha aceptado las hojas ({reason}). Compruebe que está instalada y encendida, o guarde un PDF.',
  },
} satisfies Record<string, Translated>
