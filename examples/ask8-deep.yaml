# The paper's three schemes, a tuned code and the 5G baselines, down to a FER of 1e-12. See docs/rare-errors.md.
#
#   ./polarshape run examples/ask8-deep.yaml --out out/ask8-deep
name: 8-ASK, N = 64, 1.75 bit per symbol
constellation: {type: ask, order: 8}
length: 64
rate: 1.75
snr: {from: 12, to: 25, step: 1}
estimator: {type: rare, precision: 0.4, down-to: 1.5e-12}
stop: {frames: 3e7}
bounds: [converse]

schemes:
  - {name: MLHY, shaper: {type: hy, shaping-bits: 23, kappa: -1}, design-snr: 13, crc: crc7}
  - {name: PC-PAS, shaper: {type: ccdm, kappa: -0.6}, design-snr: 8, crc: crc4}
  - {name: uniform, shaper: uniform, design-snr: 13, crc: crc7}
  - {name: 5G LDPC, code: nr-ldpc}
  - {name: 5G polar, code: nr-polar}
  - name: tuned MLHY
    shaper: {type: hy, shaping-bits: 26, kappa: -1.5, list: 32, verify: true}
    design-snr: 16.8
    crc: {width: 1, polynomial: 0x1}
    frozen: dynamic
    roles:
      levels:
        - frozen: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 18, 19, 20, 21, 22, 24, 25, 26, 27, 28, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 48, 49, 50, 51, 52, 56]
          data: [15, 23, 29, 30, 31, 45, 46, 47, 53, 54, 55, 57, 58, 59, 60, 61, 62, 63]
          shaping: []
        - frozen: [0, 1, 2, 4, 8, 16, 32]
          data: [3, 5, 6, 7, 9, 10, 11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62]
          shaping: [63]
        - frozen: []
          data: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 18, 19, 20, 21, 22, 24, 26, 28, 32, 33, 34, 35, 36, 37, 38, 40, 41, 42, 44, 48, 49, 50]
          shaping: [15, 23, 25, 27, 29, 30, 31, 39, 43, 45, 46, 47, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63]
