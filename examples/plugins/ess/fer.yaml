# PC-PAS with this plugin and with the built-in sphere shaping, beside the paper's PC-PAS and MLHY.
name: ESS on 8-ASK, N = 64, 1.75 bit per symbol
constellation: {type: ask, order: 8}
length: 64
rate: 1.75
decoder: {type: ca-scl, list: 32}
snr: {from: 10.5, to: 13.5, step: 0.5}
stop: {errors: 100, frames: 300000}
bounds: [capacity]
schemes:
  - name: PC-PAS with exact ESS
    shaper: {type: pas, matcher: ess-exact, kappa: -0.6}
    design-snr: 8
    crc: crc4
  - name: PC-PAS with ESS
    shaper: {type: pas, matcher: ess, kappa: -0.6}
    design-snr: 8
    crc: crc4
  - name: PC-PAS with CCDM
    shaper: {type: ccdm, kappa: -0.6}
    design-snr: 8
    crc: crc4
  - name: MLHY
    shaper: {type: hy, shaping-bits: 23, kappa: -1}
    design-snr: 13
    crc: crc7
