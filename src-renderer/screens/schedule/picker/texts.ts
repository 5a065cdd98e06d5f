import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  schedules: { en: 'Schedules of this plan', es: 'Programas de este plan' },
  made: { en: 'Made {time}', es: 'Hecho el {time}' },
  inForce: { en: 'In force', es: 'Vigente' },
  outOfDate: { en: 'Out of date', es: 'Desactualizado' },

  draft: { en: 'This is a draft.', es: 'Este programa es un borrador.' },
  superseded: {
    en: 'This was revision {revision}, now superseded.',
    es: 'Este fue la revisión {revision}, ya sustituida.',
  },
  withdrawn: {
    en: 'This was revision {revision}, now withdrawn.',
    es: 'Este fue la revisión {revision}, ya retirada.',
  },
  floorHas: { en: 'Revision {revision} is in force.', es: 'La vigente es la revisión {revision}.' },
  floorHasNone: { en: 'Nothing is released for the floor.', es: 'No hay nada publicado para el taller.' },
  dayOver: { en: 'Its day is over.', es: 'Su día ya terminó.' },
  takeInForce: { en: 'Take the one in force', es: 'Usar el vigente' },
  releaseThis: { en: 'Release this one', es: 'Publicar este' },
  lacks: {
    en: 'It lacks {count} of the plan’s orders.',
    es: 'Le falta {count} orden del plan. | Le faltan {count} órdenes del plan.',
  },
})
