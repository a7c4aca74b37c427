# A cell of old and new scanners that runs two products. Will it keep up as demand grows? Ask with
# run, capacity and choose: see docs/planner.md. Every figure is stepsim's choice: put in your own.
format: 1
name: litho-cell
steppers:
  - name: old
    names: [LT01, LT02]
    ports: 4
    load: 2
    unload: 2
    mask-change: 30 s
    track-setup: 3
    stages:  # A layer's own times replace these.
      - {name: barc, chambers: 4, time: 70 s}
      - {name: coat, chambers: 4, time: 70 s}
      - {name: scanner, time: 30 s, mask: true}
      - {name: develop, chambers: 4, time: 75 s}
  - name: new
    names: [LT03, LT04]
    ports: 4
    load: 2
    unload: 2
    mask-change: 30 s
    track-setup: 3
    stages:
      - {name: barc, chambers: 4, time: 70 s}
      - {name: coat, chambers: 4, time: 70 s}
      - {name: scanner, time: 30 s, mask: true}
      - {name: develop, chambers: 4, time: 75 s}
  - name: ordered
    names: [LT05]
    available-from: 35 d
    ports: 4
    load: 2
    unload: 2
    mask-change: 30 s
    track-setup: 3
    stages:
      - {name: barc, chambers: 4, time: 70 s}
      - {name: coat, chambers: 4, time: 70 s}
      - {name: scanner, time: 30 s, mask: true}
      - {name: develop, chambers: 4, time: 75 s}
layers: litho-cell/layers.csv
lots: {yield: 90%}
demand:
  - {from: 14 d, level: 120%, product: logic}
  - {from: 28 d, level: 155%, product: logic}
dispatch: fifo
shifts: {count: 98, length: 12 h, warm-up: 2}
goal: {x-factor: 2.5}
options:
  - {name: group-set-ups, set: {dispatch: same-setup}, price: 60000}
  - {name: quick-set-up, set: {steppers.*.track-setup: 1}, price: 900000}
  - {name: fifth-port, set: {steppers.*.ports: 5}}
  - {name: gate-on-old, set: {layers.power/gate.steppers: [old, new, ordered]}, price: 250000}
  - {name: deliver-early, set: {steppers.ordered.available-from: 28 d}, price: 400000}
costs:
  port: {price: 150000, per-year: 10000}
replications: 4
