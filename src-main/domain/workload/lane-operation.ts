import { NO_SETTER, NO_TOOL } from '../../scheduling/side-constraints.ts'
import type { BuiltOperation } from '../../scheduling/terms.ts'
import type { SettingClass } from '../changeovers/changeovers.ts'
import { latenessOf, type Operation } from '../schedule/operation.ts'
import type { Lane } from './lane.ts'
import type { Task } from './task.ts'

/** The builder's run of a task on a lane that was set up for `from`, joined with its set-up if it has one. */
export function operationOn(
  lane: Lane,
  task: Pick<Task, 'order' | 'family' | 'setting' | 'tool'>,
  from: SettingClass,
  run: BuiltOperation,
  setup: BuiltOperation | undefined,
): Operation {
  const { origin } = lane
  const { copy = NO_TOOL, setter = NO_SETTER, isWash = false, washes = [] } = run.uses ?? {}
  return {
    order: task.order,
    family: task.family,
    machine: lane.machine.name,
    machineKey: lane.machine.key,
    lane: lane.index,
    changeFrom: from.label,
    changeTo: task.setting.label,
    setupStart: origin + (setup ?? run).start,
    setupEnd: origin + (setup?.end ?? run.start),
    start: origin + run.start,
    end: origin + run.end,
    setupSeconds: setup?.work ?? 0,
    runSeconds: run.work,
    waitedFor: (setup ?? run).waitedFor,
    lateness: latenessOf(task.order, origin + run.end),
    fixed: false,
    past: false,
    isPart: false,
    made: null,
    tool: task.tool,
    toolCopy: copy === NO_TOOL ? null : copy + 1,
    setter: setter === NO_SETTER ? null : setter + 1,
    washes: washes.map(({ start, end }) => ({ start: origin + start, end: origin + end })),
    isWash,
  }
}
