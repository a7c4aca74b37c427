# The example of docs/model.md. All its times are fixed, so its figures can be worked out by hand.
name: small-lots
steppers:
  - ports: 2
    load: 2
    unload: 2
    stages:
      - {name: coat, chambers: 10, time: 9}
      - {name: expose, time: 1, mask: true}
      - {name: develop, chambers: 12, time: 11}
lots: {per-hour: 3, wafers: 5}
dispatch: fifo
shifts: {count: 60, warm-up: 2}
