# A plain cell to make your own: put in your steppers, their stages and your lots.
# Every figure is stepsim's choice.
format: 1
name: my cell
steppers:
  - count: 2
    ports: 4
    load: 2
    unload: 2
    mask-change: 30 s
    stages:
      - {name: coat, chambers: 4, time: 70 s}
      - {name: scanner, time: 30 s, mask: true}
      - {name: develop, chambers: 4, time: 75 s}
lots: {per-hour: 7}
dispatch: fifo
shifts: {count: 28, length: 12 h, warm-up: 4}
replications: 5
