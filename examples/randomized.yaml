# The scheme of the paper's theorems: bits without data are drawn with randomness that both ends share, and the receiver
# is plain successive cancellation. The rate is above what uniform inputs carry, yet the error rate falls as N grows.
name: Randomized encoding on an asymmetric channel
constellation: {type: pam, order: 4}
channel:
  type: dmc
  transitions:
    - [1, 0, 0, 0]
    - [0, 1, 0, 0]
    - [0.35, 0.35, 0.3, 0]
    - [0.35, 0.35, 0, 0.3]
rate: 27/32
decoder: sc
sweep: {length: [1024, 4096, 16384, 65536]}
stop: {errors: 100, frames: 200}
schemes:
  - {name: randomized, shaper: {type: hy, distribution: optimal, encoding: randomized}}
  - {name: uniform, shaper: uniform}
