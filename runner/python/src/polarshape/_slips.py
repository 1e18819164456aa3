"""Warns of the usual slips in a user's own channel, which would otherwise look like a poor code."""

import warnings
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import PolarshapeWarning

# So many symbols give their power to within some percent.
LEAST_SYMBOLS = 256
MOST_VALUES = 1 << 14
POWER_FACTOR = 2
LEAST_SURE_LLR = 2
USERS_STACK_LEVEL = 3


def check_power(y: NDArray[Any], expected: float, passed: NDArray[np.bool_]) -> None:
    """For a channel that only adds noise. Data that is not random has another power too, but its frames pass."""
    sample = _start(y)
    if sample.size < LEAST_SYMBOLS or passed.all():
        return
    power = float(np.mean(abs(sample.astype(np.complex128)) ** 2))
    if not expected / POWER_FACTOR < power < expected * POWER_FACTOR:
        warnings.warn(
            f"y has a mean power of {power:.3g}, where the code's energy and this SNR make {expected:.3g}. y must be on"
            " the scale of code.points, and snr_db in dB",
            PolarshapeWarning,
            stacklevel=USERS_STACK_LEVEL,
        )


def check_logarithms(ll: NDArray[Any], passed: NDArray[np.bool_]) -> None:
    """Log-likelihoods may all be positive, but then their frames pass and their rows do not sum to 1."""
    sample = _start(ll)
    if sample.size and sample.min() >= 0 < sample.max() and (not passed.all() or np.allclose(sample.sum(axis=-1), 1)):
        warnings.warn(
            "ll has no negative value, so it may hold probabilities or distances. Give the logarithms of p(y | x), in"
            " which a likelier point has the greater value",
            PolarshapeWarning,
            stacklevel=USERS_STACK_LEVEL,
        )


def sure(llrs: NDArray[np.float32]) -> NDArray[np.bool_]:
    """Stands in for `passed` with soft output: the frames in which every bit is more than a guess."""
    frames: NDArray[np.bool_] = (abs(llrs) > LEAST_SURE_LLR).all(axis=1)
    return frames


def _start(frames: NDArray[Any]) -> NDArray[Any]:
    return frames[: 1 + MOST_VALUES // int(np.prod(frames.shape[1:]))]
