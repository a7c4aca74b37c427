# Worked by hand. Each lot holds the one port for 3 min, and a set-up adds 5 min.
# After A, the lots C and F need no set-up, and neither does D, which names no family.
# The hot lot G then goes first, and its family lets E pass the older B.
name: dispatch-same-setup
steppers:
  - ports: 1
    load: 0
    unload: 0
    track-setup: 5
    stages:
      - {name: coat, time: 2}
      - {name: expose, time: 1, mask: true}
dispatch: same-setup
