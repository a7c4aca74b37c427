# The tool family LithoTrack_FE_95 of the SMT2020 fab model, whose tracks need set-ups. The data are
# from Kopp, Hassoun, Kalir and Moench, doi:10.1109/TSM.2020.3001933: see NOTICE.
name: smt2020-litho-track
steppers:
  - name: track
    count: 40
    ports: 1  # The model's tools take one lot at a time.
    load: 1
    unload: 1
    track-setup: 15
    stages:
      - {name: track, time: 0}  # The model has one time for the whole tool, and a set-up needs a track.
      - {name: expose, time: 2.5, mask: true}
    failures: {between: {exponential: 7 d}, repair: {exponential: 705.59 min}}
    maintenance:
      - {every: 7 d, first: 0, stagger: 4.2 h, time: {uniform: [5.985 h, 7.315 h]}}
      - {every: 30 d, first: 0, stagger: 18 h, time: {uniform: [11.961 h, 14.619 h]}}
      - {every: 91 d, first: 0, stagger: 54.6 h, time: {uniform: [23.931 h, 29.249 h]}}
layers: smt2020/litho-track-fe-95.csv
dispatch: fifo
shifts: {count: 210, length: 12 h, warm-up: 28}  # Two weeks to warm up, and then 13 weeks.
replications: 5
