import { BEFORE_START } from '../../solution/links.ts'
import { LinkedMove, positive } from './linked-move.ts'

const MOST_ENDS_TRIED = 24

/**
 * `BalancedExchange` on links. From a pair of cuts chosen for its set-ups it walks along both machines, forwards or
 * backwards, always lengthening the run of the machine that would be left with more to do.
 */
export class LinkedExchange extends LinkedMove {
  attempt(one: number, allowance: number): boolean {
    const { links, targetMakespan, overrunPrice } = this
    const { next, previous, machineOf, load, finish, setups, setupAfter, end } = links
    const other = this.random.cutBeforeSuccessor(one)
    if (machineOf[one] === machineOf[other]) return false
    const stride = end + 1
    const onePast = load[machineOf[one]] - targetMakespan
    const otherPast = load[machineOf[other]] - targetMakespan
    const overrun = positive(onePast) + positive(otherPast)
    const afterOne = setups[one * stride + next[other]] - setupAfter[other]
    const afterOther = setups[other * stride + next[one]] - setupAfter[one]
    if (afterOne + afterOther + overrunPrice * (positive(onePast + otherPast) - overrun) > allowance) return false

    const forward = (this.random.next() & 1) === 0
    const onward = forward ? next : previous
    let oneEnd = onward[one]
    let otherEnd = onward[other]
    for (let tried = 0; tried < MOST_ENDS_TRIED; tried++) {
      if (forward ? oneEnd === end || otherEnd === end : oneEnd === BEFORE_START || otherEnd === BEFORE_START) break
      const difference = finish[otherEnd] - finish[other] - finish[oneEnd] + finish[one]
      const gained = forward ? difference : -difference
      const afterOneEnd = setups[oneEnd * stride + next[otherEnd]] - setupAfter[otherEnd]
      const afterOtherEnd = setups[otherEnd * stride + next[oneEnd]]
      const added = afterOne + afterOther + afterOneEnd + afterOtherEnd - setupAfter[oneEnd]
      const toOne = gained + (forward ? afterOne + afterOtherEnd - setupAfter[oneEnd] : afterOneEnd + afterOther)
      const change = added + overrunPrice * (positive(onePast + toOne) + positive(otherPast + added - toOne) - overrun)
      if (change <= allowance) {
        links.swapNext(one, other)
        links.swapNext(oneEnd, otherEnd)
        links.addUpAfter(forward ? one : oneEnd)
        links.addUpAfter(forward ? other : otherEnd)
        this.change += change
        return true
      }
      if (onePast + gained > otherPast - gained) oneEnd = onward[oneEnd]
      else otherEnd = onward[otherEnd]
    }
    return false
  }
}
