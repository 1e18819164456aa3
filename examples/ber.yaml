# Bit errors at equal frame error rates. One wrong amplitude derails the de-matcher of PC-PAS for the rest of the frame,
# while MLHY reads its data straight from the decoder. Compare ber / fer in results.csv, and fer.svg with ber.svg.
name: Bit errors of MLHY and PC-PAS, 8-ASK, N = 64
constellation: {type: ask, order: 8}
channel: awgn
length: 64
rate: 1.75
decoder: {type: ca-scl, list: 32}
snr: {from: 11, to: 12.5, step: 0.5}
stop: {errors: 400, frames: 200000}
schemes:
  - {name: MLHY, shaper: {type: hy, shaping-bits: 23, kappa: -1}, design-snr: 13, crc: crc7}
  - {name: PC-PAS, shaper: {type: ccdm, kappa: -0.6}, design-snr: 8, crc: crc4}
