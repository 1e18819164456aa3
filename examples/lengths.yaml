# MLHY at lengths between the powers of two, each designed automatically. See docs/polar-codes.md.
#
#   ./polarshape run examples/lengths.yaml --out out/lengths
name: 8-ASK MLHY, 1.75 bit per symbol
constellation: {type: ask, order: 8}
rate: 1.75
shaper: hy
crc: crc8

snr: {from: 11.5, to: 13.25, step: 0.25}
stop: {errors: 200, frames: 200000}
sweep: {length: [64, 100, 128, 200, 256, 300, 512]}
