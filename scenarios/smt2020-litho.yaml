# The tool family Litho_FE_92 of the SMT2020 fab model, with its 77 layers. The data are from Kopp,
# Hassoun, Kalir and Moench, doi:10.1109/TSM.2020.3001933: see NOTICE.
name: smt2020-litho
steppers:
  - name: litho
    count: 26
    ports: 1  # The model's tools take one lot at a time.
    load: 1
    unload: 1
    stages: [{name: expose, time: 2.5, mask: true}]
    failures: {between: {exponential: 7 d}, repair: {exponential: 705.59 min}}
    maintenance:
      - {every: 7 d, first: 0, stagger: 6.46 h, time: {uniform: [5.985 h, 7.315 h]}}
      - {every: 30 d, first: 0, stagger: 27.7 h, time: {uniform: [11.961 h, 14.619 h]}}
      - {every: 91 d, first: 0, stagger: 84 h, time: {uniform: [23.931 h, 29.249 h]}}
layers: smt2020/litho-fe-92.csv
dispatch: fifo
shifts: {count: 392, length: 12 h, warm-up: 28}  # Two weeks to warm up, and then 26 weeks.
replications: 10
