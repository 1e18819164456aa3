name: Fast against exact arithmetic, the paper's 8-ASK code
constellation: {type: ask, order: 8}
length: 64
rate: 1.75
crc: crc7
decoder: {type: ca-scl, list: 32}
snr: [11.5, 12]
stop: {errors: 2000, frames: 1000000}
sweep: {decoder.arithmetic: [fast, exact]}
schemes:
  - {name: MLHY, shaper: {type: hy, shaping-bits: 23, kappa: -1}, design-snr: 13}
