# The paper's rate-loss figure: polarshape rate-loss examples/rate-loss.yaml --out out/rate-loss
# The target is the Maxwell-Boltzmann distribution whose entropy is `rate`.
name: Rate loss of HY matching and CCDM
sweep: {length: [32, 64, 128, 256, 512, 1024, 2048, 4096]}
schemes:
  - {name: HY 4-ASK, matcher: {type: hy, list: 32}, constellation: {type: ask, order: 4}, rate: 1.625}
  - {name: HY 8-ASK, matcher: {type: hy, list: 32}, constellation: {type: ask, order: 8}, rate: 2.375}
  - {name: HY 16-ASK, matcher: {type: hy, list: 32}, constellation: {type: ask, order: 16}, rate: 3.25}
  - {name: CCDM 4-ASK, matcher: ccdm, constellation: {type: ask, order: 4}, rate: 1.625}
  - {name: CCDM 8-ASK, matcher: ccdm, constellation: {type: ask, order: 8}, rate: 2.375}
  - {name: CCDM 16-ASK, matcher: ccdm, constellation: {type: ask, order: 16}, rate: 3.25}
