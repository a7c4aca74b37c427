format: 1
name: given
steppers:
  - count: 2
    ports: 4
    load: 0
    unload: 0
    mask-change: 0
    buffers: unlimited
    stages:
      - {name: coat, chambers: 1, time: 1}
      - {name: aligner, chambers: 1, time: 1, mask: true}
noise: 0%
lots: {file: lots.resolved.csv}
shifts: {count: as-needed, length: 12 h, warm-up: 0}
scheduler: {name: auto, evaluations: 20000}
emulator: tool
tolerance: 2%
replications: 1
seed: 1
