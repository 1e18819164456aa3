name: Fast against exact arithmetic, shaped 8-ASK at N = 4096
constellation: {type: ask, order: 8}
length: 4096
rate: 1.75
crc: crc16
decoder: {type: ca-scl, list: 8}
snr: [10.85, 11]
stop: {errors: 300, frames: 3000}
sweep: {decoder.arithmetic: [fast, exact]}
schemes:
  - {name: MLHY, shaper: {type: hy, kappa: 0, shaping-bits: 1983}, design-snr: 11}
