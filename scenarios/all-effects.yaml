# When can the paper's emulator be trusted, and which of its assumptions is to blame where it cannot?
# This is its own tool with noise, no buffers, failures and robots all at once. validate tells them
# apart: see docs/validation.md. The failures are those of the litho tools in SMT2020 (Kopp, Hassoun,
# Kalir and Mönch, 2020). The robots have the times of those in industrial.yaml.
format: 1
name: all-effects
steppers:
  - count: 2
    ports: 4
    load: 2.5
    unload: 2.5
    mask-change: 1
    buffers: 0
    failures: {between: {exponential: 10080}, repair: {exponential: 705.59}}
    robots:
      - {move: 3 s, pick: 1 s, place: 1 s, stages: [hmds, cooling-1, coater, soft-bake]}
      - {move: 3 s, pick: 1 s, place: 1 s, stages: [cooling-2, aligner, edge-exposure, peb]}
      - {move: 3 s, pick: 1 s, place: 1 s, stages: [cooling-3, develop, hard-bake, high-cooling]}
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
noise: 0.05
emulator: paper
lots: {saturate: true, yield: 90%}
shifts: {count: 30, length: 12 h, warm-up: 2}
scheduler: {evaluations: 2000}
replications: 20
