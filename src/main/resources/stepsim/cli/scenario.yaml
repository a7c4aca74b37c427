# yaml-language-server: $schema=scenario.schema.json
#
# A scenario for stepsim. Change it to describe your tool, and see what was understood with
#   stepsim check scenario.yaml
# A bare number is minutes; 90 s, 12 h and 7 d work too. Indent with spaces, not tabs.
format: 1
name: my-fab

steppers:               # One entry for each kind of tool.
  - count: 2
    ports: 4            # A lot holds a port from its move there until it is back in the stocker.
    load: 2.5           # The move from the stocker to a port,
    unload: 2.5         # and the move back.
    mask-change: 1      # Between lots with different masks.
    buffers: unlimited  # Wafer places in front of each stage, such as 0 or 2.
    stages:             # In the order that a wafer passes them. Times are per wafer.
      - {name: coat, chambers: 2, time: 72 s}
      - {name: soft-bake, chambers: 2, time: {uniform: [1.2, 2.8]}}  # Drawn once for each lot.
      - {name: aligner, chambers: 1, time: {uniform: [0.75, 1.65]}, mask: true}
      - {name: peb, chambers: 2, time: 2}
      - {name: develop, chambers: 2, time: 2}
    # Take the next line's # away to let the stepper break down:
    #failures: {between: {exponential: 7 d}, repair: {exponential: 4 h}}

noise: 5%               # How much a stage's time varies from wafer to wafer.

layers:                 # The kinds of lot. With many, name a table instead, as in layers: mix.xlsx.
  - {name: gate, share: 1, times: {aligner: 90 s}, steppers: [1]}  # Only stepper 1 is qualified.
  - {name: metal, share: 3, skips: [peb]}                          # Three lots in four.

lots:                   # Or use your own list, such as lots.csv, with --lots lots.csv.
  per-shift: 100        # Or per-hour: 8, or saturate: true to find the capacity.
  yield: 35%            # The chance that each of a lot's 25 wafers is still in it. Or wafers: 25.

# Take the next line's # away to raise the supply by a fifth from day 2 on:
#demand: [{from: 2 d, level: 120%}]

# Lots wait for a plan at the start of each shift. Take the next line's # away to start them as they come:
#dispatch: fifo         # Or edd, shortest, same-mask, same-setup, or auto, which looks ahead.

shifts: {count: 8, length: 12 h, warm-up: 2}  # The warm-up is left out of the results.
replications: 10        # More give tighter intervals.
seed: 1                 # The same seed gives the same results.
