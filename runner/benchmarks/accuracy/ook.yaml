name: Fast against exact arithmetic, shaped on-off keying at N = 512
constellation: ook
length: 512
rate: 0.25
crc: crc8
decoder: {type: ca-scl, list: 32}
snr: [-0.5, 0]
stop: {errors: 500, frames: 30000}
sweep: {decoder.arithmetic: [fast, exact]}
schemes:
  - {name: MLHY, shaper: {type: hy, kappa: 0, shaping-bits: 213}, design-snr: 1}
