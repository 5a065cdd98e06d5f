import { afterAll, afterEach } from 'vitest'
import { closeApps } from './app.ts'
import { assertNoPageProblems } from './page-problems.ts'

afterEach(assertNoPageProblems)
afterAll(closeApps)
