import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'Rules', es: 'Reglas' },
  order: {
    en: 'The first that fits gives a pair its time, in grey. Type in the pair’s cell to overrule it.',
    es: 'La primera que encaja da el tiempo del par, en gris. Escriba en su celda para cambiarlo.',
  },

  wildcards: { en: '1. A time for each value', es: '1. Un tiempo por valor' },
  toMount: { en: 'To mount it: in the', es: 'Para montarlo: en la' },
  fromAnyRow: { en: 'row (from any)', es: 'fila (desde cualquiera)' },
  toLeave: { en: 'Or to leave it: in the', es: 'O para dejarlo: en la' },
  toAnyColumn: { en: 'column (to any)', es: 'columna (a cualquiera)' },

  difference: { en: '2. By the difference (widths)', es: '2. Por la diferencia (anchos)' },
  perUnit: { en: 'Per unit of difference', es: 'Por unidad de diferencia' },
  base: { en: 'Plus, when it differs', es: 'Más, cuando cambia' },
  notNumbers: { en: 'Not numbers, so left out: {labels}', es: 'No son números y quedan fuera: {labels}' },

  scale: { en: '3. Along a scale (light to dark)', es: '3. Por una escala (de claro a oscuro)' },
  startScale: { en: 'Put the values in order…', es: 'Ordenar los valores…' },
  steps: { en: 'The scale, lowest first', es: 'La escala, de menor a mayor' },
  up: { en: 'Going up', es: 'Al subir' },
  down: { en: 'Going down', es: 'Al bajar' },
  along: { en: '{label} ({from} → {to})', es: '{label} ({from} → {to})' },
  earlier: { en: 'Move earlier', es: 'Adelantar' },
  later: { en: 'Move later', es: 'Atrasar' },
  takeOff: { en: 'Take off the scale', es: 'Quitar de la escala' },
  pickFirst: {
    en: 'Click the values in order, the lowest or lightest first:',
    es: 'Pulse los valores en orden, empezando por el menor o el más claro:',
  },
  pickNext: {
    en: 'Not on the scale. Click to add after {label}:',
    es: 'Fuera de la escala. Pulse para añadir tras {label}:',
  },
  addAll: { en: 'Add all {count}', es: 'Añadir los {count}' },
})
