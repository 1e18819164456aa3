# A long, low-rate code for on-off keying, where the best input is mostly off.
# Wiegart, Steiner, Schulte and Yuan, arXiv 1907.08468, gain 1.8 dB over uniform inputs at this rate and length.
name: On-off keying, N = 65,536, 0.25 bit per symbol
constellation: ook
channel: awgn
length: 65536
rate: 0.25
crc: crc16
decoder: {type: ca-scl, list: 32}
snr: [-2.2, -2.1, -2, -1.9, -1.8, -0.4, -0.3, -0.2, -0.1, 0]  # Each curve falls within half a decibel.
stop: {errors: 30, frames: 150}
bounds: [capacity]
schemes:
  - {name: MLHY, shaper: hy}
  - {name: uniform, shaper: uniform}
