# Unipolar 4-PAM, as in intensity modulation, with the parameters of Runge et al., arXiv 2202.04010, Fig. 4.
# The best input is not symmetric. MLHY can send it; PC-PAS must give neighbours equal probability.
name: 4-PAM, N = 64, 1.25 bit per symbol
constellation: {type: pam, order: 4}
channel: awgn
length: 64
rate: 1.25
decoder: {type: scl, list: 32}

snr: {from: 11, to: 14.5, step: 0.5}
stop: {errors: 100, frames: 100000}
bounds: [capacity, rcu]

# The design SNRs lie far above the working range on purpose: that gives better codes for list decoding.
schemes:
  - {name: MLHY, shaper: {type: hy, shaping-bits: 24, kappa: -0.9}, design-snr: 18.1}
  - {name: PC-PAS, shaper: {type: ccdm, kappa: -3.9}, design-snr: 14.5}
  - name: PC-PAS with CRC
    shaper: {type: ccdm, kappa: -3.9}
    design-snr: 14.5
    crc: crc4
    decoder: {type: ca-scl, list: 32}
  - {name: uniform, shaper: uniform, design-snr: 19.25}
