name: every effect
x-coat: &coat {name: coat, chambers: 2, time: {uniform: [60 s, 90 s]}}
steppers:
  - count: 2
    ports: 3
    load: {triangular: [1, 2, 4]}
    unload: 45 s
    mask-change: {lognormal: {mean: 1, sd: 0.2}}
    mask-change-starts: on-arrival
    chamber-order: arrival
    buffers: 2
    failures: {between: {weibull: {shape: 1.5, scale: 7 d}}, repair: {gamma: {mean: 4 h, sd: 1 h}}}
    maintenance:
      - {every: 7 d, first: 1 d, stagger: 12 h, time: {normal: {mean: 2 h, sd: 10 min}}}
      - {every-wafers: 2000, time: 30}
    robots: {name: arm, stages: [coat, "007"], move: 2 s, pick: 1 s, place: 1.5 s}
    stages:
      - *coat
      - {name: "007", time: {empirical: [50 s, 55 s, 70 s]}, mask: true, per: wafer, buffer: 0}
      - {name: bake, chambers: 3, time: 2, noise: 2%, failures: {between: {exponential: 3 d}, repair: 20}}
  - ports: unlimited
    stages: [*coat]
transport: {vehicles: 2}
stocker: {capacity: 80}
noise: 0.05
rework: 1.5%
lots: {per-hour: 3.5, yield: 40%, masks: 6, hot: 10%, due: 18 h, qualified: {share: 20%, steppers: [1, 3]}}
shifts: {count: 3, length: 8 h, warm-up: 1, replan: true, max-replans: 2}
scheduler: {name: ga-tabu, evaluations: 50, population: 20, tenure: 5}
emulator: paper
tolerance: 5%
costs: {port: {price: 200000, per-year: 5000}, stepper: {price: 3e7}, wafer-value: 12.5, years: 7}
replications: 1
seed: -42
