import { defineTexts } from '../../../app/texts.ts'

export const ruleText = defineTexts({
  to: {
    en: 'A time to change to one value, from any other | A time to change to each of {count} values, from any other',
    es: 'Un tiempo para cambiar a un valor desde cualquier otro | Un tiempo para cambiar a cada uno de {count} valores desde cualquier otro',
  },
  from: {
    en: 'A time to leave one value, for any other | A time to leave each of {count} values, for any other',
    es: 'Un tiempo para dejar un valor por cualquier otro | Un tiempo para dejar cada uno de {count} valores por cualquier otro',
  },
  difference: {
    en: '{base} when it differs, plus {each} per unit of difference',
    es: '{base} cuando cambia, más {each} por unidad de diferencia',
  },
  bareDifference: { en: '{each} per unit of difference', es: '{each} por unidad de diferencia' },
  up: { en: '{time} going up the scale: {scale}', es: '{time} al subir en la escala: {scale}' },
  down: { en: '{time} going down the scale: {scale}', es: '{time} al bajar en la escala: {scale}' },
  grey: { en: 'The times in grey come from these rules.', es: 'Los tiempos en gris salen de estas reglas.' },
})
