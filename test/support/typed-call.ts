import { FaultError } from '../../src-main/messages/fault.ts'
import type { InputOf, OutputOf, RequestName } from '../../src-main/planner/api.ts'
import type { Reply } from '../../src-main/planner/bridge.ts'

/** Calls a planner, wherever it runs, as the renderer would. A fault is thrown as a FaultError. */
export function typedCall(send: (name: string, input: unknown) => Promise<Reply>) {
  return async <Name extends RequestName>(name: Name, input?: InputOf<Name>) => {
    const reply = await send(name, input)
    if (!reply.ok) throw new FaultError(reply.fault.code, reply.fault.params)
    return reply.value as OutputOf<Name>
  }
}
