# What do three of Chiou and Wu's steppers deliver if they break down and need maintenance, and how
# much slack does a shift's plan then need? Ask the first with run, and the second with validate.
# The stepper's failures are those of the litho tools in SMT2020 (Kopp, Hassoun, Kalir and Mönch,
# 2020). The other stops, the rework and the transport are examples: put in your own.
format: 1
name: unreliable
steppers:
  - count: 3
    ports: 4
    load: {triangular: [1.5, 2, 4]}
    unload: {triangular: [1.5, 2, 4]}
    mask-change: 1
    failures: {between: {exponential: 10080}, repair: {exponential: 705.59}}
    maintenance:
      - {every: 7 d, first: 1 d, stagger: 2 d, time: 4 h}     # one stepper at a time
      - {every-wafers: 2000, time: {uniform: [20, 40]}}
    stages:
      - {name: dock-to-track, chambers: 1, time: 0.1}
      - {name: hmds, chambers: 2, time: 1.2}
      - {name: cooling-1, chambers: 2, time: 1.2}
      - name: coater
        chambers: 2
        time: 1.2
        failures: {between: {exponential: 3 d}, repair: {lognormal: {mean: 45, sd: 20}}}
      - {name: soft-bake, chambers: 2, time: {uniform: [1.2, 2.8]}}
      - {name: cooling-2, chambers: 2, time: 1}
      - {name: aligner, chambers: 1, time: {uniform: [0.75, 1.65]}, mask: true}
      - {name: edge-exposure, chambers: 1, time: 1}
      - {name: peb, chambers: 2, time: {uniform: [1.2, 2.8]}}
      - {name: cooling-3, chambers: 2, time: 1}
      - {name: develop, chambers: 2, time: {uniform: [1.2, 2.8]}}
      - {name: hard-bake, chambers: 2, time: {uniform: [1.2, 2.8]}}
      - {name: high-cooling, chambers: 1, time: 0.5}
transport: {vehicles: 2}
noise: 0.05
rework: 2%
lots: {per-shift: 60, yield: 90%}
shifts: {count: 42, length: 12 h, warm-up: 2, replan: true}   # lots can leave a broken stepper
scheduler: {evaluations: 2000}
replications: 20
