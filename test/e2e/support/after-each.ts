import { afterAll, afterEach } from 'vitest'
import { closeApps } from './app.ts'
import { assertNoPageProblems } from './page-problems.ts'
import { removeTemporaryFolders } from './temporary-folder.ts'

afterEach(assertNoPageProblems)
afterAll(() => closeApps().finally(removeTemporaryFolders))
