import { z } from 'zod'
import { LANGUAGES } from '../domain/language.ts'
import { DEFAULT_SEED, DEFAULT_TIME_LIMIT, METHODS, PAPER_DEFAULTS } from '../domain/methods.ts'

const share = z.number().min(0).max(1)

export const runSettings = z.object({
  seed: z.int().min(0),
  timeLimit: z.number().positive().max(86_400),
  paper: z.object({
    replicas: z.int().min(1).max(1000),
    samples: z.int().min(1).max(100_000_000),
    population: z.int().min(2).max(10_000),
    generations: z.int().min(1).max(1_000_000),
    crossoverRate: share,
    mutationRate: share,
  }),
})

export const settingsShape = z.object({
  language: z.enum(['system', ...LANGUAGES]),
  theme: z.enum(['system', 'light', 'dark']),
  /** False until the first start's choice between a sample and an empty shop is made. */
  welcomed: z.boolean(),
  openPlan: z.string(),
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
  methods: ['optimize'],
  run: { seed: DEFAULT_SEED, timeLimit: DEFAULT_TIME_LIMIT, paper: PAPER_DEFAULTS },
  remembered: {},
}
