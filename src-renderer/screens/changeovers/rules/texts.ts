import type { LabelKind } from '@domain/changeovers/changeover-table.ts'
import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  rules: { en: 'What these changeovers wait for', es: 'A qué esperan estos cambios' },
  attributeOnce: { en: 'Each {name} exists once', es: 'De cada {name} hay una sola copia' },
  familyOnce: { en: 'Each family is a tool that exists once', es: 'Cada familia es un útil con una sola copia' },
  onceHint: {
    en: 'For moulds, dies and other tools: two machines never use the same one at the same time.',
    es: 'Para moldes, troqueles y otros útiles: dos máquinas nunca usan el mismo a la vez.',
  },
  listCopies: { en: 'Some have more copies…', es: 'Algunos tienen más copias…' },
  exceptListed: {
    en: 'except the one listed | except the {count} listed',
    es: 'salvo el de la lista | salvo los {count} de la lista',
  },
  copies: { en: 'Tools with more copies', es: 'Útiles con más copias' },

  needsSetter: { en: 'Needs a setter', es: 'Necesita un preparador' },
  needsSetterHint: {
    en: 'A changeover with any time from this table waits until a setter is on duty and free.',
    es: 'Un cambio con algún tiempo de esta tabla espera a que haya un preparador de turno y libre.',
  },
  crewHint: { en: 'Change the setters on the Calendar', es: 'Cambiar los preparadores en el Calendario' },
  noSetters: { en: 'The shop has no setters yet', es: 'El taller aún no tiene preparadores' },
  noSettersText: {
    en: 'These changeovers will wait for a setter, so the Calendar must say when they work. Start with {crew}, and correct that there.',
    es: 'Estos cambios esperarán a un preparador, así que el Calendario debe decir cuándo trabajan. Empiece con {crew} y corríjalo allí.',
  },
  addSetters: { en: 'Add setters', es: 'Añadir preparadores' },
})

export const toolHints = defineTexts({
  name: { en: 'Any other exists once.', es: 'Los demás tienen una.' },
  copies: { en: 'How many you have.', es: 'Cuántas tiene.' },
})

/** "Each mould exists once". A name such as "SKU" keeps its capitals. */
export function onceText({ basis, attribute }: LabelKind): string {
  const name = attribute.replace(/^\p{Lu}(?=\p{Ll})/u, (initial) => initial.toLowerCase())
  return t(basis === 'attribute' ? 'attributeOnce' : 'familyOnce', { name })
}
