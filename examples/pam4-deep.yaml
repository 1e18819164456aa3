# The paper's three schemes, a tuned code and the 5G baselines, down to a FER of 1e-12. See docs/rare-errors.md.
#
#   ./polarshape run examples/pam4-deep.yaml --out out/pam4-deep
name: 4-PAM, N = 64, 1.25 bit per symbol
constellation: {type: pam, order: 4}
length: 64
rate: 1.25
decoder: {type: scl, list: 32}
snr: {from: 12, to: 27, step: 1.5}
estimator: {type: rare, precision: 0.4, down-to: 1e-12}
stop: {frames: 3e7}
bounds: [converse]

schemes:
  - {name: MLHY, shaper: {type: hy, shaping-bits: 24, kappa: -0.9}, design-snr: 18.1}
  - {name: PC-PAS, shaper: {type: ccdm, kappa: -3.9}, design-snr: 14.5}
  - {name: uniform, shaper: uniform, design-snr: 19.25}
  - {name: 5G LDPC, code: nr-ldpc}
  - {name: 5G polar, code: nr-polar, decoder: {type: ca-scl, list: 32}}
  - name: tuned MLHY
    shaper: {type: hy, shaping-bits: 25, kappa: -4.9, list: 32, verify: true}
    design-snr: 19.6
    frozen: dynamic
    roles:
      levels:
        - frozen: [0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 12, 16, 17, 18, 20, 24, 32, 33, 34, 36, 40, 48]
          data: [7, 11, 13, 14, 15, 19, 21, 22, 23, 25, 26, 27, 28, 29, 30, 31, 35, 37, 38, 39, 41, 42, 43, 44, 45, 46, 49, 50, 51, 52, 53, 54, 56, 57, 58, 60]
          shaping: [47, 55, 59, 61, 62, 63]
        - frozen: [0]
          data: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 28, 32, 33, 34, 35, 36, 37, 38, 40, 41, 42, 43, 44, 48, 49, 50, 52, 56]
          shaping: [27, 29, 30, 31, 39, 45, 46, 47, 51, 53, 54, 55, 57, 58, 59, 60, 61, 62, 63]
