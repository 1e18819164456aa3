# Shaping on complex points. The program chooses each design, and prints its choices.
name: 64-QAM, N = 256, 3.5 bit per symbol
constellation: {type: qam, order: 64}
channel: awgn
length: 256
rate: 3.5
crc: crc11
decoder: {type: ca-scl, list: 8}
snr: {from: 11, to: 12.5, step: 0.25}
stop: {errors: 100, frames: 20000}
bounds: [capacity]
schemes:
  - {name: MLHY, shaper: hy}
  - {name: uniform, shaper: uniform}
