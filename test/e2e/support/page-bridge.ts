import type { Page } from 'playwright-core'
import { FaultError } from '../../../src-main/messages/fault.ts'
import type { InputOf, OutputOf, RequestName } from '../../../src-main/planner/api.ts'
import type { Bridge, Reply } from '../../../src-main/planner/bridge.ts'

/** The value of a reply. A fault is thrown as a FaultError. */
export function valueOf<Name extends RequestName>(reply: Reply) {
  if (!reply.ok) throw new FaultError(reply.fault.code, reply.fault.params)
  return reply.value as OutputOf<Name>
}

export const bridgeOf = (page: Page) => page.evaluateHandle<Bridge>('window.changeover')

/** Calls the planner from inside the page, through whichever host serves it. */
export async function callFrom<Name extends RequestName>(page: Page, name: Name, input?: InputOf<Name>) {
  const request: [string, unknown] = [name, input]
  return valueOf<Name>(await (await bridgeOf(page)).evaluate(({ call }, both) => call(...both), request))
}
