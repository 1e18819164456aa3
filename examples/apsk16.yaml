# A constellation made from its rings: 4 points inside 12. It has no sign bit for PAS to use, but MLHY needs none.
name: 4+12 APSK, N = 256, 2.5 bit per symbol
constellation: {type: apsk, rings: [4, 12], radii: [1, 2.85]}
channel: awgn
length: 256
rate: 2.5
crc: crc11
decoder: {type: ca-scl, list: 8}
snr: {from: 7.75, to: 9.25, step: 0.25}
stop: {errors: 100, frames: 20000}
bounds: [capacity]
schemes:
  - {name: MLHY, shaper: hy}
  - {name: uniform, shaper: uniform}
