import { LinkedMove, positive } from './linked-move.ts'
import { BEFORE_START } from './links.ts'

const MOST_ENDS_TRIED = 24

/**
 * `EvenExchange` on links. From a pair of cuts chosen for its set-ups it walks along both machines, forwards or
 * backwards, always lengthening the run of the machine that would be left with more to do.
 */
export class LinkedExchange extends LinkedMove {
  attempt(one: number, allowance: number): boolean {
    const { links, deadline, overrunPrice } = this
    const { next, previous, laneOf, load, finish, setups, setupAfter, end } = links
    const other = this.dice.cutBeforeSuccessor(one)
    if (laneOf[one] === laneOf[other]) return false
    const stride = end + 1
    const onePast = load[laneOf[one]] - deadline
    const otherPast = load[laneOf[other]] - deadline
    const overrun = positive(onePast) + positive(otherPast)
    const afterOne = setups[one * stride + next[other]] - setupAfter[other]
    const afterOther = setups[other * stride + next[one]] - setupAfter[one]
    if (afterOne + afterOther + overrunPrice * (positive(onePast + otherPast) - overrun) > allowance) return false

    const forward = (this.dice.roll() & 1) === 0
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
