/** Partially mapped crossover (Goldberg and Lingle) of lists of one length. */
export class Pmx {
  private readonly placeOf: Int32Array

  constructor(length: number) {
    this.placeOf = new Int32Array(length)
  }

  /**
   * Fills `child` with the donor's jobs from place `first` to `last`, and the other parent's elsewhere. A job that
   * would then be there twice gives way to the one that the donor's segment pushed out.
   */
  cross(donor: Int32Array, other: Int32Array, first: number, last: number, child: Int32Array): void {
    const { placeOf } = this
    for (let place = 0; place < child.length; place++) {
      child[place] = other[place]
      placeOf[other[place]] = place
    }
    for (let place = first; place <= last; place++) {
      const pushedOut = child[place]
      const vacated = placeOf[donor[place]]
      child[vacated] = pushedOut
      placeOf[pushedOut] = vacated
      child[place] = donor[place]
    }
  }
}
