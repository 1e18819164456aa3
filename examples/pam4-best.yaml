# The best code found for the 4-PAM case of Runge et al., arXiv 2202.04010, beside the paper's. See docs/results.md.
#
#   ./polarshape run examples/pam4-best.yaml --out out/pam4-best
name: 4-PAM, N = 64, 1.25 bit per symbol
constellation: {type: pam, order: 4}
labeling: set-partition
channel: awgn
length: 64
rate: 1.25
decoder: {type: scl, list: 32}

snr: {from: 11.5, to: 14, step: 0.5}
stop: {errors: 300, frames: 2000000}
bounds: [capacity, rcu]

schemes:
  - name: paper
    shaper: {type: hy, shaping-bits: 24, kappa: -0.9, list: 32}
    design-snr: 18.1

  - name: best
    shaper: {type: hy, nu: 0.3333, list: 32, verify: true, rerank: true, scramble: true}
    design-snr: 19.6
    frozen: dynamic
    roles:
      levels:
        - frozen: [0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 12, 16, 17, 18, 20, 24, 32, 33, 34, 36, 40, 48]
          data: [7, 11, 13, 14, 15, 19, 21, 22, 23, 25, 26, 27, 28, 29, 30, 31, 35, 37, 38, 39, 41, 42, 43, 44, 45, 46, 49, 50, 51, 52, 53, 54, 56, 57, 58, 59, 60]
          shaping: [47, 55, 61, 62, 63]
        - frozen: [0]
          data: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 28, 32, 33, 34, 35, 36, 37, 38, 40, 41, 42, 44, 48, 49, 50, 52, 56]
          shaping: [27, 29, 30, 31, 39, 43, 45, 46, 47, 51, 53, 54, 55, 57, 58, 59, 60, 61, 62, 63]
