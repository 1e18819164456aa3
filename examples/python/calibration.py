"""Measures whether soft output is true: of the bits given an error probability near p, about p should be wrong.

It prints a table and draws the plot. It needs matplotlib. For a quick look, add `--effort 0.05`.
"""

import argparse
from typing import Any, NamedTuple

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from numpy.typing import NDArray

import polarshape

EDGES = np.array([1e-5, 1e-4, 1e-3, 3e-3, 1e-2, 3e-2, 0.1, 0.3, 0.5])
# A wrong frame has many wrong bits, so it takes several such frames to measure a share.
LEAST_WRONG_FRAMES = 10
BATCH_FRAMES = 1000
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#000000")
MARKERS = "os^Dv"


class Case(NamedTuple):
    """One curve: a code with real points, and where to measure it."""

    label: str
    scheme: dict[str, Any]
    snr_db: float
    frames: int


def bpsk(length: int, decoder: object, **keys: object) -> dict[str, Any]:
    """A polar code of rate 1/2."""
    code = {"shaper": "uniform", "construction": "polarization-weight", "design-snr": 3, "decoder": decoder}
    return {"constellation": "bpsk", "length": length, "rate": 0.5} | code | keys


def ask8(length: int, **keys: object) -> dict[str, Any]:
    """8-ASK at the paper's rate."""
    return {"constellation": {"type": "ask", "order": 8}, "length": length, "rate": 1.75} | keys


def mlhy(length: int, decoder: object) -> dict[str, Any]:
    """The paper's MLHY code, with shaping bits in proportion to the length."""
    shaper = {"type": "hy", "shaping-bits": round(23 * length / 64), "kappa": -1}
    return ask8(length, shaper=shaper, crc="crc7", decoder=decoder) | {"design-snr": 13}


def pc_pas(length: int, decoder: object) -> dict[str, Any]:
    """The paper's PC-PAS code."""
    return ask8(length, shaper={"type": "ccdm", "kappa": -0.6}, crc="crc4", decoder=decoder) | {"design-snr": 8}


def binary_code(length: int, code: str, **keys: object) -> dict[str, Any]:
    """A 5G code of rate 1/2 on BPSK."""
    return {"constellation": "bpsk", "length": length, "rate": 0.5, "shaper": "uniform", "code": code} | keys


SCL = {"type": "scl", "list": 8}
LIST_8 = {"type": "ca-scl", "list": 8}
LIST_32 = {"type": "ca-scl", "list": 32}
PANELS = {
    "Lists, BPSK": [
        Case("sc, N = 64", bpsk(64, "sc"), 3, 60_000),
        Case("list 8, N = 256", bpsk(256, SCL), 1, 10_000),
        Case("list 8, N = 256", bpsk(256, SCL), 2.5, 40_000),
        Case("list 8, N = 1024", bpsk(1024, SCL), 1.5, 8000),
        Case("PAC, list 8, N = 128", bpsk(128, SCL, frozen="pac"), 2, 40_000),
    ],
    "Lists with a CRC, BPSK": [
        Case("list 8, N = 256", bpsk(256, LIST_8, crc="crc8"), 1, 10_000),
        Case("list 8, N = 256", bpsk(256, LIST_8, crc="crc8"), 2, 40_000),
        Case("list 8, N = 1024", bpsk(1024, LIST_8, crc="crc16"), 1.25, 8000),
        Case("systematic, list 8, N = 256", bpsk(256, LIST_8, crc="crc8", systematic=True), 1.5, 15_000),
        Case("nr-polar, list 8, N = 200", binary_code(200, "nr-polar", decoder=LIST_8), 1.5, 15_000),
    ],
    "Lists, 8-ASK MLHY": [
        Case("list 32, N = 64", mlhy(64, LIST_32), 10.5, 15_000),
        Case("list 32, N = 64", mlhy(64, LIST_32), 11.75, 40_000),
        Case("list 8, N = 200", mlhy(200, LIST_8), 11.25, 15_000),
    ],
    "Lists, 8-ASK PC-PAS": [
        Case("list 32, N = 64", pc_pas(64, LIST_32), 10.5, 15_000),
        Case("list 32, N = 64", pc_pas(64, LIST_32), 11.75, 30_000),
        Case("list 8, N = 128", pc_pas(128, LIST_8), 11.5, 15_000),
    ],
    "scan": [
        Case("BPSK, N = 128", bpsk(128, "scan"), 3, 30_000),
        Case("BPSK, N = 1024", bpsk(1024, "scan"), 2, 5000),
        Case("systematic, N = 256", bpsk(256, "scan", systematic=True), 2, 15_000),
        Case("8-ASK MLHY, N = 64", mlhy(64, "scan"), 13, 20_000),
        Case("8-ASK PC-PAS, N = 64", pc_pas(64, "scan"), 13, 20_000),
    ],
    "5G LDPC": [
        Case("BPSK, N = 256", binary_code(256, "nr-ldpc"), 1, 8000),
        Case("BPSK, N = 256", binary_code(256, "nr-ldpc"), 2.5, 30_000),
        Case("BPSK, N = 1024", binary_code(1024, "nr-ldpc"), 1.25, 5000),
        Case("8-ASK PAS, N = 256", ask8(256, code="nr-ldpc", shaper={"type": "ccdm", "nu": 0.055}), 11.5, 8000),
    ],
}


class Curve(NamedTuple):
    """For each range of probabilities that has enough errors, the mean that was given and the share that was wrong."""

    said: NDArray[np.float64]
    wrong: NDArray[np.float64]
    # The 95 % interval runs from wrong / spread to wrong * spread.
    spread: NDArray[np.float64]


def tally(code: polarshape.Code, snr_db: float, frames: int, rng: np.random.Generator) -> NDArray[np.float64]:
    """Gives each frame's bits, expected errors and errors in each range, with the shape (3, frames, ranges)."""
    bits = rng.integers(0, 2, (frames, code.data_bits))
    x = code.encode(bits)
    llrs = code.decode_soft(x + np.sqrt(code.noise_variance(snr_db)) * rng.standard_normal(x.shape), snr_db)
    said = np.exp(-np.logaddexp(0, abs(llrs).astype(np.float64)))
    # Range 0 holds all that lies below the first edge.
    cells = np.searchsorted(EDGES[:-1], said) + len(EDGES) * np.arange(frames)[:, np.newaxis]
    weights = (np.ones_like(said), said, (llrs < 0) != bits)
    sums = [np.bincount(cells.ravel(), weight.ravel(), frames * len(EDGES)) for weight in weights]
    return np.reshape(sums, (3, frames, len(EDGES))).astype(np.float64)


def measure(case: Case, effort: float, seed: int) -> Curve:
    """Sends a case's frames, and prints its row of the table."""
    code = polarshape.design(case.scheme, quiet=True)
    rng = np.random.default_rng(seed)
    batches = max(1, round(effort * case.frames / BATCH_FRAMES))
    bits, said, wrong = np.concatenate([tally(code, case.snr_db, BATCH_FRAMES, rng) for _ in range(batches)], axis=1)
    shown = np.count_nonzero(wrong, axis=0) >= LEAST_WRONG_FRAMES
    shown[0] = False
    ratios = [f"{wrong[:, k].sum() / said[:, k].sum():6.2f}" if shown[k] else "     -" for k in range(1, len(EDGES))]
    surest = f"{np.count_nonzero(wrong[:, 0])} of {len(bits)}"
    overall = wrong.sum() / said.sum()
    print(f"  {case.label:28}{case.snr_db:6} dB {overall:6.2f} {''.join(ratios)}   {surest}", flush=True)

    bits, said, wrong = bits[:, shown], said[:, shown], wrong[:, shown]
    share = wrong.sum(axis=0) / bits.sum(axis=0)
    # The frames are independent and their bits are not, so the error of the share comes from the frames' spread.
    relative_error = np.sqrt(((wrong - share * bits) ** 2).sum(axis=0)) / wrong.sum(axis=0)
    return Curve(said.sum(axis=0) / bits.sum(axis=0), share, np.exp(1.96 * relative_error))


def draw(axes: Axes, title: str, curves: list[tuple[Case, Curve]]) -> None:
    """Draws one panel."""
    ends = np.array([EDGES[0], 1])
    axes.fill_between(ends, ends / 2, ends * 2, color="0.9", linewidth=0)
    axes.plot(ends, ends, color="0.5", linewidth=0.8)
    for (case, curve), colour, marker in zip(curves, COLOURS, MARKERS, strict=False):
        bars = (curve.wrong - curve.wrong / curve.spread, curve.wrong * curve.spread - curve.wrong)
        style: dict[str, Any] = {"color": colour, "marker": marker, "markersize": 4, "fillstyle": "none", "lw": 0.9}
        axes.errorbar(curve.said, curve.wrong, bars, label=f"{case.label}, {case.snr_db} dB", **style)
    axes.set(title=title, xscale="log", yscale="log", xlim=ends, ylim=ends)
    axes.grid(alpha=0.3)
    axes.legend(loc="upper left", fontsize=8)


def main() -> None:
    """Measures every case."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", default="calibration.svg", help="the plot's file")
    parser.add_argument("--effort", type=float, default=1, help="a factor on the numbers of frames")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()

    print("Wrong bits over expected ones: in all, and by the probability given, from", *EDGES[:-1], "up.")
    print(f"Last, the frames with a wrong bit that was given less than {EDGES[0]}.")
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "polarshape"})
    figure, grid = plt.subplots(3, 2, figsize=(9.5, 12), sharex=True, sharey=True, layout="constrained")
    for axes, (title, cases) in zip(grid.flat, PANELS.items(), strict=True):
        print(title)
        draw(axes, title, [(case, measure(case, options.effort, options.seed)) for case in cases])
    figure.supxlabel("Error probability that the LLR gives")
    figure.supylabel("Share of those bits that are wrong")
    figure.savefig(options.out, metadata={"Date": None})


if __name__ == "__main__":
    main()
