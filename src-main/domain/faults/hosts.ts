import type { Translated } from '../language.ts'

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
} satisfies Record<string, Translated>
