// prettier-ignore
export const T = {
  sharp: 2, tau: 0.5, hot: 1, cold: 1, lam: 1, lam2: 1, vary: 1.5, kind: -1, chain: -1, evenExchange: -1, shuffle: -1, rebuild: -1, slide: -1, eject: -1,
  cycle: 1, first: 3, firstFrom: 0.4, growth: 8, refine: 0.15, rounds: 3, warm: 0.65, polishFrom: 0.85,
  depth: 6, ruinSize: 8, blink: 0.02, mu: 1, on: 1, muRise: 6, bend: 4, k0: 5, k1: 200, muStep: 1.02, buildMu: 10, border: 0.8, lamMax: 30, step: 1.005, ratio: 3, string: 6,
  log: 0, byLane: 0.5, keepOrder: 0.5, hope: 10, rate: 0.0005, span: 2, draws: 8, short: 0.3, slideSlack: 3, most: 12,
  arc: 4, cutoff: 4, pp: 0.3, pr: 0.1, reach: 2.5, eta: 1, common: 0.1, f0: 4, f1: 0.5, u0: 3, fee: 0.1, buildLam: 3, drain: 0.85,
  stretch: 0.7, nearDraws: 2, jit: 4, bySucc: 0.5, relief: 3,
}
