name: Fast against exact arithmetic, the paper's 4-PAM code
constellation: {type: pam, order: 4}
length: 64
rate: 1.25
decoder: {type: scl, list: 32}
snr: [12, 12.5]
stop: {errors: 2000, frames: 1000000}
sweep: {decoder.arithmetic: [fast, exact]}
schemes:
  - {name: MLHY, shaper: {type: hy, shaping-bits: 24, kappa: -0.9}, design-snr: 18.1}
