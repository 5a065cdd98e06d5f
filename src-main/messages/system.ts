import type { Translated } from './language.ts'

export const systemFaults = {
  'bad-request': {
    en: 'The request {request} is not valid: {detail}. Nothing was changed.',
    es: 'La petición {request} no es válida: {detail}. No se ha cambiado nada.',
  },
  unexpected: {
    en: 'Something went wrong: {detail}. Your data is unchanged. Try again; the log under Help has the details.',
    es: 'Algo ha fallado: {detail}. Sus datos no han cambiado. Inténtelo de nuevo; el registro, en Ayuda, tiene los detalles.',
  },
} satisfies Record<string, Translated>
