# Bit errors at equal frame error rates. One wrong amplitude derails the de-matcher of PC-PAS for the rest of the frame,
# while MLHY reads its data straight from the decoder. In results.csv, ber / fer is the share of a lost frame's bits
# that are wrong.
name: Bit errors of MLHY and PC-PAS, 8-ASK, N = 512
constellation: {type: ask, order: 8}
channel: awgn
length: 512
rate: 1.75
crc: crc11
decoder: {type: ca-scl, list: 8}
design-snr: 12
snr: [11.25, 11.5, 11.75]
stop: {errors: 200, frames: 20000}
schemes:
  - {name: MLHY, shaper: hy}
  - {name: PC-PAS, shaper: ccdm}
