# MLHY beside what is deployed. The program chooses each design, and prints its choices.
name: MLHY and the standards, 8-ASK, N = 256, 1.75 bit per symbol
constellation: {type: ask, order: 8}
length: 256
rate: 1.75
snr: {from: 10.75, to: 13.75, step: 0.25}
stop: {errors: 100, frames: 100000}
bounds: [capacity]
schemes:
  - {name: MLHY, shaper: hy, crc: crc11}
  - {name: LDPC-PAS with CCDM, code: nr-ldpc, shaper: ccdm}
  - {name: LDPC-PAS with ESS, code: nr-ldpc, shaper: {type: pas, matcher: ess}}
  - {name: 5G LDPC, code: nr-ldpc}
  - {name: 5G polar, code: nr-polar}
