name: Release 1
constellation: {type: ask, order: 8}
length: 64
rate: 1.75
crc: crc7
design-snr: 13
decoder: {type: ca-scl, list: 4, arithmetic: exact}
shaper: {type: hy, shaping-bits: 23, kappa: -1}
snr: [12, 13]
stop: {errors: 1000, frames: 200}
bounds: [capacity, rcu]
schemes:
  - {name: MLHY, decoder: {type: ca-scl, list: 8}}
  - {name: PAS, shaper: {type: ccdm, kappa: -0.6}, design-snr: 8, crc: crc4}
  - {name: QAM, constellation: {type: qam, order: 16}, rate: 3, shaper: {type: ccdm, kappa: 0}}
  - {name: constellation, constellation: old-constellation}
  - {name: labeling, labeling: old-labeling}
  - {name: channel, channel: old-channel}
  - {name: decoder, decoder: old-decoder}
  - {name: shaper, shaper: old-shaper}
  - {name: matcher, shaper: {type: pas, matcher: old-matcher, kappa: -1}}
  - {name: construction, construction: old-construction}
