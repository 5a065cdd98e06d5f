/**
 * Six jobs on two machines, made to agree with the walk-through in the paper's text, whose own tables are not to hand.
 * The set-ups that the walk-through never pays are all 9.
 */
export const WORKED_EXAMPLE = {
  machines: 2,
  processing: [8, 12, 5, 15, 10, 7],
  setup: [
    [9, 9, 9, 5, 9, 2],
    [9, 6, 9, 9, 2, 9],
    [2, 9, 9, 9, 9, 9],
    [7, 9, 9, 4, 9, 9],
    [9, 8, 9, 9, 9, 4],
    [9, 9, 9, 9, 1, 1],
  ],
}
