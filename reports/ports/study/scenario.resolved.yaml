format: 1
name: baseline
steppers:
  - count: 2
    ports: 4
    load: 2.5
    unload: 2.5
    mask-change: 1
    buffers: unlimited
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
noise: 5%
lots: {per-shift: 150, yield: 25%}
shifts: {count: 14, length: 12 h, warm-up: 2}
scheduler: {name: auto, evaluations: 20000, stop-within: 0.001}
emulator: tool
tolerance: 2%
replications: 10
seed: 1
