import type { PaperParameters } from '../../domain/schedule/methods.ts'
import type { Random } from '../random.ts'
import { Pmx } from './pmx.ts'

const UNRATED = -1

interface Generation {
  lists: Int32Array[]
  fitness: Float64Array
}

/** AG's individuals, handed out one by one. Each generation wholly replaces the one before: there is no elitism. */
export class Population {
  private readonly parameters: PaperParameters
  private readonly random: Random
  private readonly pmx: Pmx
  private current: Generation
  private previous: Generation
  /** Running sums of the parents' fitness. */
  private readonly wheel: Float64Array
  private handedOut = 0

  constructor(jobCount: number, parameters: PaperParameters, random: Random) {
    const size = parameters.population
    const jobs = Int32Array.from({ length: jobCount }, (_, job) => job)
    // Children come in pairs, so an odd population has a spare place for the last one's twin.
    const places = size + (size % 2)
    const generation = (): Generation => ({
      lists: Array.from({ length: places }, () => jobs.slice()),
      fitness: new Float64Array(places).fill(UNRATED),
    })
    this.parameters = parameters
    this.random = random
    this.pmx = new Pmx(jobCount)
    this.current = generation()
    this.previous = generation()
    this.wheel = new Float64Array(size)
    for (let member = 0; member < size; member++) random.shuffle(this.current.lists[member])
  }

  /** The next individual, to be given its fitness by `rate`; or null if it is a parent's exact copy, and has one. */
  next(): Int32Array | null {
    if (this.handedOut === this.wheel.length) this.breed()
    const member = this.handedOut++
    return this.current.fitness[member] === UNRATED ? this.current.lists[member] : null
  }

  rate(fitness: number): void {
    this.current.fitness[this.handedOut - 1] = fitness
  }

  private breed(): void {
    const { random, wheel, current: parents, previous: children } = this
    let sum = 0
    for (let member = 0; member < wheel.length; member++) wheel[member] = sum += parents.fitness[member]

    for (let child = 0; child < wheel.length; child += 2) {
      const mother = this.spin()
      const father = this.spin()
      if (random.fraction() < this.parameters.crossoverRate) {
        const one = random.below(parents.lists[0].length)
        const other = random.below(parents.lists[0].length)
        const first = Math.min(one, other)
        const last = Math.min(Math.max(one, other), parents.lists[0].length - 1)
        this.pmx.cross(parents.lists[mother], parents.lists[father], first, last, children.lists[child])
        this.pmx.cross(parents.lists[father], parents.lists[mother], first, last, children.lists[child + 1])
        children.fitness[child] = children.fitness[child + 1] = UNRATED
      } else {
        children.lists[child].set(parents.lists[mother])
        children.lists[child + 1].set(parents.lists[father])
        children.fitness[child] = parents.fitness[mother]
        children.fitness[child + 1] = parents.fitness[father]
      }
      this.mutate(children, child)
      this.mutate(children, child + 1)
    }
    this.current = children
    this.previous = parents
    this.handedOut = 0
  }

  /** Picks a parent with a chance proportional to its fitness. */
  private spin(): number {
    const { wheel } = this
    const point = this.random.fraction() * wheel[wheel.length - 1]
    // Fitness varies little, so the place it would be on an even wheel is only a step or two away.
    let member = Math.min(wheel.length - 1, Math.floor((point / wheel[wheel.length - 1]) * wheel.length))
    while (member > 0 && wheel[member - 1] > point) member--
    while (member < wheel.length - 1 && wheel[member] <= point) member++
    return member
  }

  private mutate({ lists, fitness }: Generation, member: number): void {
    const list = lists[member]
    if (this.random.fraction() >= this.parameters.mutationRate || list.length < 2) return
    const one = this.random.below(list.length)
    const other = (one + 1 + this.random.below(list.length - 1)) % list.length
    const held = list[one]
    list[one] = list[other]
    list[other] = held
    fitness[member] = UNRATED
  }
}
