# The rate loss of this plugin and of the built-in matchers. The target is the Maxwell-Boltzmann distribution whose
# entropy is `rate`.
name: Rate loss on 8-ASK at 2.375 bit
constellation: {type: ask, order: 8}
rate: 2.375
sweep: {length: [16, 32, 64, 128, 256, 512]}
schemes:
  - {name: Exact ESS, matcher: ess-exact}
  - {name: ESS, matcher: ess}
  - {name: HY, matcher: {type: hy, list: 32}}
  - {name: CCDM, matcher: ccdm}
