# The best code found for the 8-ASK case of Runge et al., arXiv 2202.04010, beside the paper's. See docs/results.md.
#
#   ./polarshape run examples/ask8-best.yaml --out out/ask8-best
name: 8-ASK, N = 64, 1.75 bit per symbol
constellation: {type: ask, order: 8}
labeling: set-partition
channel: awgn
length: 64
rate: 1.75
decoder: {type: ca-scl, list: 32}

snr: {from: 11, to: 13.5, step: 0.5}
stop: {errors: 300, frames: 2000000}
bounds: [capacity, rcu]

schemes:
  - name: paper
    shaper: {type: hy, shaping-bits: 23, kappa: -1, list: 32}
    design-snr: 13
    crc: crc7

  - name: best
    shaper: {type: hy, nu: 0.0625, list: 32, verify: true, rerank: true, scramble: true}
    design-snr: 16.8
    frozen: dynamic
    roles:
      levels:
        - frozen: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 24, 25, 26, 28, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 48, 49, 50, 51, 52, 56]
          data: [23, 27, 29, 30, 31, 45, 46, 47, 53, 54, 55, 57, 58, 59, 60, 63]
          shaping: [61, 62]
        - frozen: [0, 1, 2, 4, 8, 16, 32]
          data: [3, 5, 6, 7, 9, 10, 11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61]
          shaping: [62, 63]
        - frozen: []
          data: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 18, 19, 20, 21, 22, 24, 25, 26, 28, 32, 33, 34, 35, 36, 37, 38, 40, 41, 42, 48, 49, 50, 52, 56]
          shaping: [15, 23, 27, 29, 30, 31, 39, 43, 44, 45, 46, 47, 51, 53, 54, 55, 57, 58, 59, 60, 61, 62, 63]
