/** Quantiles of the exponential distribution: accepting a rise of at most one of them is Metropolis's rule. */
export const RISES = Float64Array.from({ length: 1024 }, (_, index) => -Math.log((index + 0.5) / 1024))
