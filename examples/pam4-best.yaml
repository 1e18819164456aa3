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
    shaper: {type: hy, shaping-bits: 25, kappa: -0.9, list: 32, verify: true, rerank: true, scramble: true}
    design-snr: 18.9
    frozen: pac
