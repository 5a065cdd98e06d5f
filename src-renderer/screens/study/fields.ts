import { PARAMETER_RANGES } from '@domain/schedule/methods.ts'
import { STUDY_LIMITS, type StudyDesign } from '@domain/study.ts'
import { t } from './texts.ts'

/** What the form holds: a number, or '' where the box has none. */
export type Values = Record<FieldName, number | ''>

type SingleName = 'instances' | 'jobs' | 'machines' | 'seed' | 'timeLimit'
type FieldName = SingleName | `${'least' | 'most'}${'Processing' | 'Setup'}`

export interface Field {
  name: FieldName
  label: string
  min: number
  max: number
  whole: boolean
}

export const valuesOf = ({ processing, setup, ...counts }: StudyDesign, timeLimit: number): Values => ({
  ...counts,
  leastProcessing: processing.min,
  mostProcessing: processing.max,
  leastSetup: setup.min,
  mostSetup: setup.max,
  timeLimit,
})

export function requestOf(values: Values): { design: StudyDesign; timeLimit: number } {
  const { leastProcessing, mostProcessing, leastSetup, mostSetup, timeLimit, ...counts } = values as Record<
    FieldName,
    number
  >
  const processing = { min: leastProcessing, max: mostProcessing }
  return { design: { ...counts, processing, setup: { min: leastSetup, max: mostSetup } }, timeLimit }
}

/** The boxes under each heading. The top of a range may not go below its bottom. */
export function groupsOf(values: Values): { heading: string; fields: Field[] }[] {
  const single = (name: SingleName): Field[] => {
    const limits = name === 'seed' ? PARAMETER_RANGES.seed : STUDY_LIMITS[name]
    return [{ name, label: t(name), ...limits, whole: name !== 'timeLimit' }]
  }
  const range = (name: 'processing' | 'setup', least: FieldName, most: FieldName): Field[] => {
    const { min, max } = STUDY_LIMITS[name]
    return [
      { name: least, label: t('least', { name: t(name) }), min, max, whole: true },
      { name: most, label: t('most', { name: t(name) }), min: Math.max(min, values[least] || 0), max, whole: true },
    ]
  }
  return [
    { heading: t('instances'), fields: single('instances') },
    { heading: t('jobs'), fields: single('jobs') },
    { heading: t('machines'), fields: single('machines') },
    { heading: t('processing'), fields: range('processing', 'leastProcessing', 'mostProcessing') },
    { heading: t('setup'), fields: range('setup', 'leastSetup', 'mostSetup') },
    { heading: t('seed'), fields: single('seed') },
    { heading: t('timeLimit'), fields: single('timeLimit') },
  ]
}

export function accepts({ min, max, whole }: Field, value: number | ''): boolean {
  return value !== '' && value >= min && value <= max && (!whole || Number.isInteger(value))
}
