# Three ways to send 112 bits in 64 symbols of 8-ASK, with the parameters of Runge et al., arXiv 2202.04010, Fig. 3.
#
#   ./polarshape run examples/ask8.yaml --out out/ask8
#
# For tighter intervals, run it again with --set stop.errors=400 --set stop.frames=1e6. It goes on where it stopped.
name: 8-ASK, N = 64, 1.75 bit per symbol

# What all schemes share. A scheme may override any of it.
constellation: {type: ask, order: 8}
channel: awgn
length: 64
rate: 1.75
decoder: {type: ca-scl, list: 32}

snr: {from: 10.5, to: 13.5, step: 0.5}
stop: {errors: 100, frames: 100000}
bounds: [capacity, rcu]

schemes:
  # One polar code both shapes and protects. Leave out design-snr, kappa and shaping-bits to have them chosen.
  - name: MLHY
    shaper: {type: hy, shaping-bits: 23, kappa: -1}
    design-snr: 13
    crc: crc7

  # A matcher shapes the amplitudes, and the signs carry the parity. Its type check stands in for some CRC bits.
  - name: PC-PAS
    shaper: {type: ccdm, kappa: -0.6}
    design-snr: 8
    crc: crc4

  - name: uniform
    shaper: uniform
    design-snr: 13
    crc: crc7
