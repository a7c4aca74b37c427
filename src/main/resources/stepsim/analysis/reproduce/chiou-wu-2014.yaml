# The tool and the supply of Chiou and Wu's experiment (2014, Table 1). Bare times are minutes.
format: 1
name: chiou-wu-2014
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
lots: {per-shift: 60, yield: 90%}
replications: 15
