# Two of Chiou and Wu's steppers work beside a faster one, which some lots must use. How much sooner
# are hot lots back, and how many lots are late? Ask with: stepsim run scenarios/hot-lots.yaml
# The faster tool and the shares are examples: put in your own.
format: 1
name: hot-lots
steppers:
  - count: 2
    ports: 4
    load: 2.5
    unload: 2.5
    mask-change: 1
    stages:
      - {name: dock-to-track, chambers: 1, time: 0.1}
      - {name: hmds, chambers: 2, time: 1.2}
      - {name: cooling-1, chambers: 2, time: 1.2}
      - {name: coater, chambers: 2, time: 1.2}
      - {name: soft-bake, chambers: 2, time: {uniform: [1.2, 2.8]}}
      - {name: cooling-2, chambers: 2, time: 1}
      - {name: aligner, chambers: 1, time: {uniform: [0.75, 1.65]}, mask: true}
      - {name: edge-exposure, chambers: 1, time: 1}
      - {name: peb, chambers: 2, time: {uniform: [1.2, 2.8]}}
      - {name: cooling-3, chambers: 2, time: 1}
      - {name: develop, chambers: 2, time: {uniform: [1.2, 2.8]}}
      - {name: hard-bake, chambers: 2, time: {uniform: [1.2, 2.8]}}
      - {name: high-cooling, chambers: 1, time: 0.5}
  - count: 1                 # stepper 3
    ports: 6
    load: 2.5
    unload: 2.5
    mask-change: 0.5
    stages:
      - {name: coater, chambers: 2, time: 1.2}
      - {name: soft-bake, chambers: 4, time: {uniform: [1.2, 2.8]}}
      - {name: aligner, chambers: 1, time: {uniform: [0.5, 1.1]}, mask: true}
      - {name: peb, chambers: 4, time: {uniform: [1.2, 2.8]}}
      - {name: develop, chambers: 4, time: {uniform: [1.2, 2.8]}}
      - {name: hard-bake, chambers: 4, time: {uniform: [1.2, 2.8]}}
noise: 0.05
lots:
  per-hour: 10
  yield: 60%
  masks: 12
  hot: 10%
  due: 12 h                  # after a lot's arrival
  qualified:
    - {share: 20%, steppers: [3]}
shifts: {count: 21, length: 8 h, warm-up: 3, replan: true}   # hot lots pass those planned earlier
