format: 1
name: s
steppers:
  - count: 1
    ports: 4
    load: 0
    unload: 0
    mask-change: 0
    buffers: unlimited
    stages:
      - {name: mask, chambers: 1, time: 1, mask: true}
noise: 0%
lots: {file: lots.resolved.csv}
shifts: {count: as-needed, length: 12 h, warm-up: 0}
scheduler: {name: fifo, evaluations: 10000}
emulator: tool
tolerance: 2%
replications: 10
seed: 1
