# MLHY beside what is deployed. The program chooses each design, and prints its choices.
name: MLHY and the standards, 8-ASK, N = 64, 1.75 bit per symbol
constellation: {type: ask, order: 8}
length: 64
rate: 1.75
snr: {from: 11, to: 15.5, step: 0.5}
stop: {errors: 100, frames: 100000}
bounds: [capacity]
schemes:
  - {name: MLHY, shaper: hy, crc: crc7}
  - {name: LDPC-PAS with CCDM, code: nr-ldpc, shaper: ccdm}
  - {name: LDPC-PAS with ESS, code: nr-ldpc, shaper: {type: pas, matcher: ess}}
  - {name: 5G LDPC, code: nr-ldpc}
  - {name: 5G polar, code: nr-polar}
