import type { InputOf, OutputOf, RequestName } from '@planner/api.ts'
import { bridge, valueOf } from './bridge.ts'
import { useWorkspace } from './stores/workspace.ts'

type Arguments<Name extends RequestName> = undefined extends InputOf<Name> ? [] : [input: InputOf<Name>]

/**
 * Asks the planner, and resolves once the workspace store shows the effect. A refusal is thrown as a FaultError;
 * left uncaught, it is shown to the user. The input must be plain data, with no Vue proxy inside.
 */
export async function call<Name extends RequestName>(name: Name, ...[input]: Arguments<Name>): Promise<OutputOf<Name>> {
  const reply = await bridge.call(name, input)
  const value = valueOf(reply) as OutputOf<Name>
  await useWorkspace().reach(reply.revision)
  return value
}
