# A long frame. The program chooses each design, and prints its choices.
name: MLHY and LDPC-PAS, 8-ASK, N = 8192, 1.75 bit per symbol
constellation: {type: ask, order: 8}
length: 8192
rate: 1.75
snr: {from: 10.6, to: 11.2, step: 0.1}
stop: {errors: 50, frames: 5000}
bounds: [capacity]
schemes:
  - {name: MLHY, shaper: hy, crc: crc16}
  - {name: LDPC-PAS, code: nr-ldpc, shaper: ccdm}
  - {name: LDPC-PAS with 100 iterations, code: {type: nr-ldpc, iterations: 100}, shaper: ccdm}
