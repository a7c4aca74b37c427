# Chiou and Wu's equations assume endless room between stages. How wrong are their makespans on
# their own tool if it has none? Ask with: stepsim validate scenarios/no-buffers.yaml
format: 1
name: no-buffers
steppers:
  - count: 2
    ports: 4
    load: 2.5
    unload: 2.5
    mask-change: 1
    buffers: 0               # a finished wafer stays in its chamber until the next one is free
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
emulator: paper              # with "tool", the emulator knows of the buffers and is exact
lots: {per-shift: 40, yield: 90%}
shifts: {count: 14, length: 12 h, warm-up: 2}
