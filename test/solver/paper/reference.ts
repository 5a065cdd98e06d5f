// The paper's methods written straight from their description, on typed arrays and with no short cuts. The tests hold
// the real ones to the same schedules, and the benchmark times them against it. It draws random numbers in their order.
import type { PaperMethod, PaperParameters } from '../../../src-main/domain/schedule/methods.ts'
import { Random } from '../../../src-main/solver/random.ts'

export interface PlainInstance {
  machines: number
  processing: number[]
  setup: number[][]
}

export function referenceDecoder({ machines, processing, setup }: PlainInstance, withMv: boolean) {
  const count = processing.length
  const runs = Int32Array.from(processing)
  const setups = Int32Array.from(setup.flat())
  const lanes = Array.from({ length: machines }, () => new Int32Array(count))
  const [sizes, ends] = [new Int32Array(machines), new Int32Array(machines)]
  const [assigned, tour] = [new Int32Array(count), new Int32Array(count)]

  function assign(list: Int32Array) {
    sizes.fill(0)
    ends.fill(0)
    for (let place = 0; place < count; place++) {
      const job = list[place]
      let chosen = -1
      let earliest = 0
      for (let machine = 0; machine < machines; machine++) {
        const last = sizes[machine] === 0 ? job : lanes[machine][sizes[machine] - 1]
        const end = ends[machine] + setups[last * count + job] + runs[job]
        if (chosen >= 0 && end >= earliest) continue
        chosen = machine
        earliest = end
      }
      lanes[chosen][sizes[chosen]++] = job
      ends[chosen] = earliest
    }
  }

  function mv(machine: number) {
    const [lane, size] = [lanes[machine], sizes[machine]]
    for (let place = 0; place < size; place++) assigned[place] = lane[place]
    for (let start = 0; start < size; start++) {
      for (let place = 0; place < size; place++) tour[place] = assigned[place]
      tour[start] = tour[0]
      let job = (tour[0] = assigned[start])
      let end = setups[job * count + job] + runs[job]
      for (let step = 1; step < size; step++) {
        let nearest = step
        let least = setups[job * count + tour[step]]
        for (let place = step + 1; place < size; place++) {
          const time = setups[job * count + tour[place]]
          if (time > least || (time === least && tour[place] > tour[nearest])) continue
          nearest = place
          least = time
        }
        job = tour[nearest]
        tour[nearest] = tour[step]
        tour[step] = job
        end += least + runs[job]
      }
      if (end >= ends[machine]) continue
      ends[machine] = end
      for (let place = 0; place < size; place++) lane[place] = tour[place]
    }
  }

  function makespanOf(list: Int32Array) {
    assign(list)
    let makespan = 0
    for (let machine = 0; machine < machines; machine++) {
      if (withMv) mv(machine)
      makespan = Math.max(makespan, ends[machine])
    }
    return makespan
  }

  function scheduleOf(list: Int32Array) {
    const makespan = makespanOf(list)
    return { makespan, sequences: lanes.map((lane, machine) => [...lane.subarray(0, sizes[machine])]) }
  }
  return { makespanOf, scheduleOf }
}

export function referenceListRule(instance: PlainInstance, method: 'lpt' | 'lpt-star') {
  const { processing, setup } = instance
  // Times the number of jobs, to stay in whole numbers.
  const length = (job: number) =>
    processing[job] * processing.length + (method === 'lpt' ? 0 : setup.reduce((sum, row) => sum + row[job], 0))
  const list = [...processing.keys()].sort((one, other) => length(other) - length(one))
  return referenceDecoder(instance, false).scheduleOf(Int32Array.from(list))
}

export function referencePmx(
  donor: Int32Array,
  other: Int32Array,
  first: number,
  last: number,
  child: Int32Array,
  placeInSegment: Int32Array,
) {
  placeInSegment.fill(-1)
  for (let place = first; place <= last; place++) placeInSegment[donor[place]] = place
  for (let place = 0; place < child.length; place++) {
    const inSegment = place >= first && place <= last
    let job = inSegment ? donor[place] : other[place]
    while (!inSegment && placeInSegment[job] >= 0) job = other[placeInSegment[job]]
    child[place] = job
  }
}

export function referenceReplica(
  instance: PlainInstance,
  method: PaperMethod,
  paper: PaperParameters,
  seed: number,
  replica: number,
) {
  const random = new Random(seed, replica)
  const count = instance.processing.length
  const decoder = referenceDecoder(instance, method === 'ag-mv')
  const inOrder = () => Int32Array.from(instance.processing.keys())
  let best = { makespan: Infinity, list: inOrder() }
  const value = (list: Int32Array) => {
    const makespan = decoder.makespanOf(list)
    if (makespan < best.makespan) best = { makespan, list: list.slice() }
    return makespan
  }

  if (method === 'smc') {
    const list = inOrder()
    for (let sample = 0; sample < paper.samples; sample++) value(random.shuffle(list))
    return decoder.scheduleOf(best.list)
  }

  const size = paper.population
  let parents = Array.from({ length: size + 1 }, (_, member) => (member < size ? random.shuffle(inOrder()) : inOrder()))
  let children = parents.map(inOrder)
  const wheel = new Float64Array(size)
  const scratch = new Int32Array(count)
  const spin = () => {
    const point = random.fraction() * wheel[size - 1]
    let [low, high] = [0, size - 1]
    while (low < high) {
      const middle = (low + high) >> 1
      if (wheel[middle] > point) high = middle
      else low = middle + 1
    }
    return parents[low]
  }
  const mutate = (list: Int32Array) => {
    if (random.fraction() >= paper.mutationRate || count < 2) return
    const one = random.below(count)
    const other = (one + 1 + random.below(count - 1)) % count
    ;[list[one], list[other]] = [list[other], list[one]]
  }

  for (let generation = 0; ; generation++) {
    for (let member = 0, sum = 0; member < size; member++) wheel[member] = sum += 1 / value(parents[member])
    if (generation === paper.generations) return decoder.scheduleOf(best.list)
    for (let child = 0; child < size; child += 2) {
      const [mother, father] = [spin(), spin()]
      if (random.fraction() < paper.crossoverRate) {
        const [one, other] = [random.below(count), random.below(count)]
        referencePmx(mother, father, Math.min(one, other), Math.max(one, other), children[child], scratch)
        referencePmx(father, mother, Math.min(one, other), Math.max(one, other), children[child + 1], scratch)
      } else {
        children[child].set(mother)
        children[child + 1].set(father)
      }
      mutate(children[child])
      mutate(children[child + 1])
    }
    ;[parents, children] = [children, parents]
  }
}
