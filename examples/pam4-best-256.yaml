# The best code found for 4-PAM in frames of 256 symbols, beside the automatic design with a CRC. See docs/results.md.
#
#   ./polarshape run examples/pam4-best-256.yaml --out out/pam4-best-256
name: 4-PAM, N = 256, 1.25 bit per symbol
constellation: {type: pam, order: 4}
labeling: set-partition
channel: awgn
length: 256
rate: 1.25
decoder: {type: ca-scl, list: 32}

snr: {from: 11.25, to: 12.5, step: 0.25}
stop: {errors: 300, frames: 400000}
bounds: [capacity, rcu]

schemes:
  - name: automatic
    shaper: hy
    crc: crc8

  - name: best
    shaper: {type: hy, nu: 0.2, shaping-bits: 106, list: 32, verify: true, rerank: true, scramble: true}
    decoder: {type: ca-scl, list: 32, lane-bits: 16}
    design-snr: 13.3
    crc: crc4
    frozen: dynamic
