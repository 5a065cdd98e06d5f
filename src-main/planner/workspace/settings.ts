import { z } from 'zod'
import {
  DEFAULT_SEED,
  DEFAULT_TIME_LIMIT,
  METHODS,
  PAPER_DEFAULTS,
  PARAMETER_RANGES,
  type Parameter,
} from '../../domain/schedule/methods.ts'
import { LANGUAGES } from '../../messages/language.ts'

function parameter(name: Parameter): z.ZodNumber {
  const { min, max, whole } = PARAMETER_RANGES[name]
  return (whole ? z.int() : z.number()).min(min).max(max)
}

const runSettings = z.object({
  seed: parameter('seed'),
  timeLimit: z.number().positive().max(86_400),
  paper: z.object({
    replicas: parameter('replicas'),
    samples: parameter('samples'),
    population: parameter('population'),
    generations: parameter('generations'),
    crossoverRate: parameter('crossoverRate'),
    mutationRate: parameter('mutationRate'),
  }),
})

export const settingsShape = z.object({
  language: z.enum(['system', ...LANGUAGES]),
  theme: z.enum(['system', 'light', 'dark']),
  /** False until the first start's choice between a sample and an empty shop is made. */
  welcomed: z.boolean(),
  openPlan: z.string(),
  /** Undo leaves it alone, since the sheets of a release that was taken back may have been printed. */
  lastRevision: z.int(),
  methods: z.array(z.enum(METHODS)).min(1),
  run: runSettings,
  /** Small choices that a screen keeps between starts, by a name of its own. */
  remembered: z.record(z.string(), z.unknown()),
})

/** Preferences: stored at once like everything else, but no part of undo. */
export type Settings = z.infer<typeof settingsShape>

export const DEFAULT_SETTINGS: Settings = {
  language: 'system',
  theme: 'system',
  welcomed: false,
  openPlan: '',
  lastRevision: 0,
  methods: ['optimize'],
  run: { seed: DEFAULT_SEED, timeLimit: DEFAULT_TIME_LIMIT, paper: PAPER_DEFAULTS },
  remembered: {},
}
