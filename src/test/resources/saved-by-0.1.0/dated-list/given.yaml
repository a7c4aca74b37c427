steppers: [{count: 2, stages: [{name: coat, time: 1}, {name: aligner, time: 1, mask: true}]}]
start: 2026-03-16 06:00
lots: {file: given.csv}
shifts: {count: as-needed}
replications: 1
