name: Release 1
seed: 1
length: 64
design-seed: 1
snr: [12, 13]
stop: {errors: 1000, frames: 200}
bounds: [capacity, rcu]
schemes:
  - name: MLHY
    constellation: {type: ask, order: 8}
    labeling: set-partition
    channel: awgn
    decoder: {type: ca-scl, list: 8, arithmetic: fast}
    shaper: {type: hy, shaping-bits: 23, encoding: deterministic, verify: false, kappa: -1}
    construction: monte-carlo
    rate: 1.75
    crc: crc7
    frozen: zero
    design-snr: 13
  - name: PAS
    constellation: {type: ask, order: 8}
    labeling: set-partition
    channel: awgn
    decoder: {type: ca-scl, list: 4, arithmetic: exact}
    shaper: {type: ccdm, type-check: true, kappa: -0.6}
    construction: monte-carlo
    rate: 1.75
    crc: crc4
    frozen: zero
    design-snr: 8
  - name: QAM
    constellation: {type: qam, order: 16}
    labeling: set-partition
    channel: awgn
    decoder: {type: ca-scl, list: 4, arithmetic: exact}
    shaper: {type: ccdm, type-check: true, kappa: 0}
    construction: monte-carlo
    rate: 3
    crc: crc7
    frozen: zero
    design-snr: 13
  - name: constellation
    constellation: {type: old-constellation, order: 8, exponent: 1.05}
    labeling: set-partition
    channel: awgn
    decoder: {type: ca-scl, list: 4, arithmetic: exact}
    shaper: {type: hy, shaping-bits: 23, encoding: deterministic, verify: false, kappa: -1}
    construction: monte-carlo
    rate: 1.75
    crc: crc7
    frozen: zero
    design-snr: 13
  - name: labeling
    constellation: {type: ask, order: 8}
    labeling: old-labeling
    channel: awgn
    decoder: {type: ca-scl, list: 4, arithmetic: exact}
    shaper: {type: hy, shaping-bits: 23, encoding: deterministic, verify: false, kappa: -1}
    construction: monte-carlo
    rate: 1.75
    crc: crc7
    frozen: zero
    design-snr: 13
  - name: channel
    constellation: {type: ask, order: 8}
    labeling: set-partition
    channel: old-channel
    decoder: {type: ca-scl, list: 4, arithmetic: exact}
    shaper: {type: hy, shaping-bits: 23, encoding: deterministic, verify: false, kappa: -1}
    construction: monte-carlo
    rate: 1.75
    crc: crc7
    frozen: zero
    design-snr: 13
  - name: decoder
    constellation: {type: ask, order: 8}
    labeling: set-partition
    channel: awgn
    decoder: old-decoder
    shaper: {type: hy, shaping-bits: 23, encoding: deterministic, verify: false, kappa: -1}
    construction: monte-carlo
    rate: 1.75
    crc: crc7
    frozen: zero
    design-snr: 13
  - name: shaper
    constellation: {type: ask, order: 8}
    labeling: set-partition
    channel: awgn
    decoder: {type: ca-scl, list: 4, arithmetic: exact}
    shaper: {type: old-shaper, threshold: 0.5}
    construction: monte-carlo
    rate: 1.75
    crc: crc7
    frozen: zero
    design-snr: 13
  - name: matcher
    constellation: {type: ask, order: 8}
    labeling: set-partition
    channel: awgn
    decoder: {type: ca-scl, list: 4, arithmetic: exact}
    shaper: {type: pas, matcher: old-matcher, type-check: true, kappa: -1}
    construction: monte-carlo
    rate: 1.75
    crc: crc7
    frozen: zero
    design-snr: 13
  - name: construction
    constellation: {type: ask, order: 8}
    labeling: set-partition
    channel: awgn
    decoder: {type: ca-scl, list: 4, arithmetic: exact}
    shaper: {type: hy, shaping-bits: 23, encoding: deterministic, verify: false, kappa: -1}
    construction: old-construction
    rate: 1.75
    crc: crc7
    frozen: zero
    design-snr: 13
