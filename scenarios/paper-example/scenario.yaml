# Chiou and Wu's example: how do small lots behind a full one starve the aligner?
# Simulate it with the plan starved.csv, then with reordered.csv.
format: 1
name: paper-example
steppers:
  - count: 1
    ports: 4
    load: 0
    unload: 0
    mask-change: 0
    buffers: unlimited
    stages:
      - {name: s1, chambers: 1, time: 1}
      - {name: s2, chambers: 1, time: 1}
      - {name: s3, chambers: 1, time: 1}
      - {name: s4, chambers: 1, time: 1}
      - {name: s5, chambers: 1, time: 1}
      - {name: s6, chambers: 1, time: 1}
      - {name: s7, chambers: 1, time: 1}
      - {name: s8, chambers: 1, time: 1}
      - {name: s9, chambers: 1, time: 1}
      - {name: s10, chambers: 1, time: 1}
      - {name: s11, chambers: 1, time: 1, mask: true}
      - {name: s12, chambers: 1, time: 1}
      - {name: s13, chambers: 1, time: 1}
      - {name: s14, chambers: 1, time: 1}
      - {name: s15, chambers: 1, time: 1}
      - {name: s16, chambers: 1, time: 1}
      - {name: s17, chambers: 1, time: 1}
      - {name: s18, chambers: 1, time: 1}
      - {name: s19, chambers: 1, time: 1}
      - {name: s20, chambers: 1, time: 1}
      - {name: s21, chambers: 1, time: 1}
      - {name: s22, chambers: 1, time: 1}
lots: {file: lots.csv}
shifts: {count: as-needed}
