import type { Format } from '@domain/format.ts'
import type { Correction, Target } from '@domain/history/corrections/correction.ts'
import { t } from './texts.ts'

export interface CorrectionWords {
  /** What would change, and to what. */
  subject: string
  value: string
  sentence: string
}

export function wordsFor({ target, stated, proposed, cases }: Correction, format: Format): CorrectionWords {
  const count = cases.filter(({ agrees }) => agrees).length
  if ('key' in target) {
    const { kind, name } = target
    const figures = { stated: format.number(stated, 4), proposed: format.number(proposed, 4) }
    const value = kind === 'rate' ? t('perHour', { rate: figures.proposed }) : t('speedOf', { speed: figures.proposed })
    const wording = kind === 'rate' ? kind : proposed < stated ? 'slower' : 'faster'
    const share = format.percent(Math.abs(proposed / stated - 1))
    return { subject: name, value, sentence: t(wording, { name, count, share, ...figures }) }
  }
  const { machine } = target.table
  const change = machine ? t('onMachine', { change: changeOf(target), machine }) : changeOf(target)
  const value = format.duration(proposed)
  const sentence = t(target.kind, { change, count, proposed: value, stated: format.duration(stated) })
  return { subject: change, value, sentence }
}

function changeOf(target: Extract<Target, { table: unknown }>): string {
  const { basis, attribute } = target.table
  if (target.kind === 'pair') return `${basis === 'attribute' ? `${attribute} ` : ''}${target.from} → ${target.to}`
  return basis === 'attribute' ? t('anyValue', { attribute }) : t(basis === 'family' ? 'anyFamily' : 'anyOrder')
}
