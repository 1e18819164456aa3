# The best code found for 8-ASK in frames of 256 symbols, beside the automatic design with a CRC. See docs/results.md.
#
#   ./polarshape run examples/ask8-best-256.yaml --out out/ask8-best-256
name: 8-ASK, N = 256, 1.75 bit per symbol
constellation: {type: ask, order: 8}
labeling: set-partition
channel: awgn
length: 256
rate: 1.75
decoder: {type: ca-scl, list: 32}

snr: {from: 11, to: 12, step: 0.25}
stop: {errors: 300, frames: 400000}
bounds: [capacity, rcu]

schemes:
  - name: automatic
    shaper: hy
    crc: crc8

  - name: best
    shaper: {type: hy, nu: 0.03, shaping-bits: 126, list: 32, verify: true, rerank: true, scramble: true}
    decoder: {type: ca-scl, list: 32, lane-bits: 16}
    design-snr: 13.5
    crc: crc4
    frozen: dynamic
