# A rate that no code with uniform inputs can carry. Two inputs of this channel are clean and two mostly turn into them.
# Uniform inputs carry at most 0.8192 bit, and the best input 1.0369 bit: ./polarshape capacity examples/asymmetric-dmc.yaml
name: An asymmetric channel at 0.84 bit per symbol
constellation: {type: pam, order: 4}  # Only the number of points matters here.
channel:
  type: dmc
  transitions:  # A row for each input, a column for each output.
    - [1, 0, 0, 0]
    - [0, 1, 0, 0]
    - [0.35, 0.35, 0.3, 0]
    - [0.35, 0.35, 0, 0.3]
length: 4096
rate: 27/32
crc: crc8
decoder: {type: ca-scl, list: 8}
stop: {errors: 100, frames: 2000}
schemes:
  - {name: MLHY, shaper: {type: hy, distribution: optimal, shaping-bits: 2400}}
  - {name: uniform, shaper: uniform}
