import type { Problem, Sequences } from '../../scheduling/problem.ts'
import type { Decisions } from '../../scheduling/terms.ts'
import type { Random } from '../random.ts'
import { ScheduleEditor } from '../search/side/solution/schedule-editor.ts'
import { Walk } from '../search/side/walk.ts'
import { PreviousPlaces } from './previous-places.ts'
import { roundLateness, type ReplanScore } from './ranking.ts'
import type { Energy, ReplanWalk, Snapshot } from './replan-walk.ts'

/** The walk of a shop with side constraints. */
export class SideWalk implements ReplanWalk {
  private readonly editor: ScheduleEditor
  private readonly walk: Walk

  constructor(problem: Problem, previous: Sequences, random: Random) {
    this.editor = new ScheduleEditor(problem, new PreviousPlaces(problem.jobCount, previous))
    this.walk = new Walk(this.editor, random)
  }

  load(schedule: Decisions): void {
    this.editor.load(schedule)
  }

  score(): ReplanScore {
    const { unplaced, weightedTardiness, makespan, setupTime, moved } = this.editor.solution.figures
    return { unplaced, weightedTardiness: roundLateness(weightedTardiness), makespan, setupTime, moved }
  }

  snapshot(): Snapshot {
    const decisions = this.editor.solution.toDecisions()
    return () => decisions
  }

  iterate(energyOf: Energy, temperature: number, onMove: (score: ReplanScore) => void): void {
    this.walk.iterate(energyOf, temperature, true, () => onMove(this.score()))
  }
}
