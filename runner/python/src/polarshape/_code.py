"""A designed code, and the frames and files that go through it."""

import os
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _calls, _jvm, _slips
from ._outputs import OutputShape


class Decoded(NamedTuple):
    """What the receiver made of some frames. It unpacks as `bits, passed`.

    Attributes:
        bits: The data as 0 and 1, of shape (frames, data_bits). A frame that failed holds the best guess.
        passed: For each frame, whether it passed the code's checks, such as its CRC. A code with no checks passes
            every frame, and a short CRC passes some wrong ones, so compare the bits to count errors.
    """

    bits: NDArray[np.uint8]
    passed: NDArray[np.bool_]


class CaptureEstimate(NamedTuple):
    """What was estimated of a capture y = gain * exp(1j * phase) * x + noise.

    Attributes:
        start: The index of the first frame's first sample.
        gain: The factor between the points and the samples.
        phase: In radians, from -pi to pi.
        mirrored: Whether x stands conjugated in the formula, as when I and Q are swapped.
        snr_db: The SNR, which is 100 dB where no noise can be measured.
    """

    start: int
    gain: float
    phase: float
    mirrored: bool
    snr_db: float


class Code:
    """A designed code of any scheme, from `design` or `load`. Threads may share it, and it can be pickled.

    Every method takes a whole batch of frames and works on all cores. A single frame may come without the first axis,
    and its result then has none either. Bad input raises `ValueError`.

    Attributes:
        name: The name of the code's scheme.
        length: N, the symbols in a frame.
        data_bits: The data bits in a frame, without the CRC.
        points: The constellation, real or complex.
        distribution: How often each of the points is sent for random data.
        energy: The mean of |x|^2 for random data.
    """

    def __init__(self, java: Any, plugins: tuple[str, ...], threads: int | None, quiet: bool) -> None:
        """Wraps a Java `PolarCode`. Use `design` or `load` instead."""
        self._java = java
        self._codec = java.newBatchCodec()
        self._settings = (plugins, threads, quiet)
        self._quiet = quiet
        self._shape = OutputShape(int(java.length()), bool(java.isComplex()), int(java.outputWidth()))
        self._has_snr = bool(java.hasSnr())
        self.name = str(java.name())
        self.length = int(java.length())
        self.data_bits = int(java.dataBits())
        self.energy = float(java.energy())
        self.points: NDArray[Any] = np.array(java.points()).view(np.complex128 if java.isComplex() else np.float64)
        self.distribution: NDArray[np.float64] = np.array(java.distribution())
        self.points.flags.writeable = self.distribution.flags.writeable = False

    @property
    def rate(self) -> float:
        """The data bits per symbol."""
        return self.data_bits / self.length

    def noise_variance(self, snr_db: float) -> float:
        """Returns the noise variance at an SNR. For complex points, the real and the imaginary part each get half."""
        return float(self.energy * 10 ** (-_arrays.real(snr_db, "snr_db") / 10))

    def encode(self, bits: ArrayLike, *, first_frame: int = 0) -> NDArray[Any]:
        """Turns data into symbols. They have the code's distribution and energy only if the data is random.

        Args:
            bits: 0 and 1 of any type, of shape (frames, data_bits).
            first_frame: The number of the first frame. It matters only with `encoding: randomized`, where a frame must
                be decoded under the number that it was encoded with.

        Returns:
            Real or complex symbols, of shape (frames, length).
        """
        first = _arrays.whole(first_frame, "first_frame", 0)
        given, single = _arrays.frames(_arrays.numeric(bits, "bits"), "bits", (self.data_bits,), "a frame in each row")
        symbols = np.empty((len(given), self.length), self.points.dtype)

        def work() -> None:
            for part in _calls.parts(len(given), max(self.data_bits, 2 * self.length)):
                data = _arrays.shared(_arrays.as_bits(given[part], first + part.start), np.uint8)
                room = _arrays.shared(symbols[part], symbols.dtype).asDoubleBuffer()
                self._codec.startingAt(first + part.start).encode(data, room)

        _calls.call(work, self._quiet)
        return symbols[0] if single else symbols

    def decode(
        self, y: ArrayLike, snr_db: float | None = None, *, gain: ArrayLike | None = None, first_frame: int = 0
    ) -> Decoded:
        """Decodes the outputs of the channel that the code was designed for.

        Args:
            y: The received symbols, of shape (frames, length) and on the scale of `points`. A discrete channel gives
                the numbers of its outputs, from 0. A channel from a plugin that gives several numbers for a symbol
                has them along a third axis.
            snr_db: The code's `energy` over the noise variance. A discrete channel needs none.
            gain: On a fading channel, the h in y = h x + n, real or complex, of a shape that broadcasts to y's.
            first_frame: As for `encode`.
        """
        snr = self._snr(snr_db)
        outputs, single = self._shape.outputs(_arrays.numeric(y, "y"), gain)
        decoded = self._decoded(outputs, single, first_frame, lambda codec, values: codec.decode(values, snr))
        if self._has_snr and outputs.ndim == 2:
            _slips.check_power(outputs, self.energy + self.noise_variance(snr), decoded.passed)
        return decoded

    def decode_likelihoods(self, ll: ArrayLike, *, first_frame: int = 0) -> Decoded:
        """Decodes from a channel of your own.

        Args:
            ll: ln p(y | x) for each x of `points`, of shape (frames, length, len(points)). A term that the points of
                one symbol share does not matter, and -inf rules a point out. Do not add the points' own probabilities,
                which the receiver knows.
            first_frame: As for `encode`.
        """
        given, single = self._likelihoods(ll)
        decoded = self._decoded(given, single, first_frame, lambda codec, values: codec.decodeLikelihoods(values))
        _slips.check_logarithms(given, decoded.passed)
        return decoded

    def decode_soft(
        self, y: ArrayLike, snr_db: float | None = None, *, gain: ArrayLike | None = None, first_frame: int = 0
    ) -> NDArray[np.float32]:
        """Decodes as `decode` does, with the same arguments, and says how sure each data bit is.

        Returns:
            ln P(0)/P(1) of each data bit, of shape (frames, data_bits). The best guess is `llrs < 0`, and it is wrong
            with a probability of about `1 / (1 + exp(abs(llrs)))`, if `snr_db` is true.

        Raises:
            ValueError: Also if one of the code's plugins gives no soft output.
        """
        snr = self._snr(snr_db)
        outputs, single = self._shape.outputs(_arrays.numeric(y, "y"), gain)
        llrs = self._llrs(outputs, first_frame, lambda codec, values: codec.decodeSoft(values, snr))
        if self._has_snr and outputs.ndim == 2:
            _slips.check_power(outputs, self.energy + self.noise_variance(snr), _slips.sure(llrs))
        return llrs[0] if single else llrs

    def decode_likelihoods_soft(self, ll: ArrayLike, *, first_frame: int = 0) -> NDArray[np.float32]:
        """Takes what `decode_likelihoods` takes, and returns what `decode_soft` returns."""
        given, single = self._likelihoods(ll)
        llrs = self._llrs(given, first_frame, lambda codec, values: codec.decodeLikelihoodsSoft(values))
        _slips.check_logarithms(given, _slips.sure(llrs))
        return llrs[0] if single else llrs

    def simulate(
        self, snr_db: float | None = None, *, errors: int = 100, frames: int = 1_000_000, seed: int = 1
    ) -> dict[str, float]:
        """Counts errors on the code's own channel, as `run` does, up to so many frame errors or frames.

        Returns:
            `frames`, `frame_errors`, `bit_errors`, `fer` and `ber`, and the FER's 95 % interval from `fer_low` to
            `fer_high`.
        """
        snr = self._snr(snr_db)
        limits = (_arrays.whole(errors, "errors", 1), _arrays.whole(frames, "frames", 1))
        start = _arrays.whole(seed, "seed", -(2**63))
        rates = _calls.call(lambda: self._java.simulate(snr, *limits, start), self._quiet)
        counts = {"frames": rates.frames(), "frame_errors": rates.frameErrors(), "bit_errors": rates.bitErrors()}
        shares = {"fer": rates.fer(), "fer_low": rates.ferLow(), "fer_high": rates.ferHigh(), "ber": rates.ber()}
        return {key: int(count) for key, count in counts.items()} | {key: float(rate) for key, rate in shares.items()}

    def encode_file(self, data: str | os.PathLike[str], symbols: str | os.PathLike[str]) -> None:
        """Turns any file into a file of symbols, as the command `encode` does. The extension gives the format."""
        _calls.call(lambda: self._java.encodeFile(_jvm.path(data), _jvm.path(symbols)), self._quiet)

    def decode_file(
        self, received: str | os.PathLike[str], data: str | os.PathLike[str], snr_db: float | None = None
    ) -> CaptureEstimate | None:
        """Turns a file of received symbols back into the file, as the command `decode` does.

        Without `snr_db`, it estimates the gain, the phase and the noise, and finds the first frame. It
        then returns that estimate, unless the code's channel is a discrete one.

        Raises:
            DecodingError: The file did not come through, and nothing was written.
        """
        if snr_db is not None or not self._has_snr:
            snr = self._snr(snr_db)
            _calls.call(lambda: self._java.decodeFile(_jvm.path(received), _jvm.path(data), snr), self._quiet)
            return None
        found = _calls.call(lambda: self._java.decodeFile(_jvm.path(received), _jvm.path(data)).get(), self._quiet)
        gain, phase, snr = map(float, (found.gain(), found.phaseRadians(), found.snrDb()))
        return CaptureEstimate(int(found.start()), gain, phase, bool(found.mirrored()), snr)

    def save(self, file: str | os.PathLike[str]) -> None:
        """Saves the code for `load`, and for the commands `encode` and `decode`."""
        _calls.call(lambda: self._java.save(_jvm.path(file)), self._quiet)

    def to_json(self) -> str:
        """Returns the text that `save` writes. It holds the whole design, such as each bit's role."""
        return _calls.call(lambda: str(self._java.toJson()), self._quiet)

    def __reduce__(self) -> tuple[Callable[[str], "Code"], tuple[str]]:
        """Pickles the code as its saved form."""
        return partial(_from_json, *self._settings), (self.to_json(),)

    def __repr__(self) -> str:
        """Names the code and its sizes."""
        return f"<Code {self.name!r}: {self.data_bits} data bits in {self.length} symbols of {len(self.points)} points>"

    def _snr(self, snr_db: float | None) -> float:
        if snr_db is None and self._has_snr:
            raise ValueError("snr_db is missing; give the channel's SNR in dB")
        return 0.0 if snr_db is None else _arrays.real(snr_db, "snr_db")

    def _likelihoods(self, ll: ArrayLike) -> tuple[NDArray[Any], bool]:
        array = _arrays.numeric(ll, "ll")
        if np.iscomplexobj(array):
            raise ValueError("ll is complex, and a log-likelihood is real; for a distance, take abs(y - x) ** 2")
        return _arrays.frames(array, "ll", (self.length, len(self.points)), "ln p(y | x) for each point x")

    def _decoded(
        self, given: NDArray[Any], single: bool, first_frame: int, decode: Callable[[Any, Any], Any]
    ) -> Decoded:
        bits = np.empty((len(given), self.data_bits), np.uint8)
        passed = np.empty(len(given), np.bool_)

        def keep(part: slice, batch: Any) -> None:
            _arrays.copy_into(bits[part], batch.bits())
            _arrays.copy_into(passed[part], batch.passed())

        self._receive(given, first_frame, decode, keep)
        return Decoded(bits[0], passed[0]) if single else Decoded(bits, passed)

    def _llrs(self, given: NDArray[Any], first_frame: int, decode: Callable[[Any, Any], Any]) -> NDArray[np.float32]:
        llrs = np.empty((len(given), self.data_bits), np.float32)
        self._receive(given, first_frame, decode, lambda part, batch: _arrays.copy_into(llrs[part], batch))
        return llrs

    def _receive(
        self,
        given: NDArray[Any],
        first_frame: int,
        decode: Callable[[Any, Any], Any],
        keep: Callable[[slice, Any], None],
    ) -> None:
        first = _arrays.whole(first_frame, "first_frame", 0)
        dtype = np.complex128 if np.iscomplexobj(given) else np.float64

        def work() -> None:
            for part in _calls.parts(len(given), int(np.prod(given.shape[1:]))):
                values = _arrays.shared(given[part], dtype).asDoubleBuffer()
                keep(part, decode(self._codec.startingAt(first + part.start), values))

        _calls.call(work, self._quiet)


def _from_json(plugins: tuple[str, ...], threads: int | None, quiet: bool, text: str) -> Code:
    return _calls.call(lambda: Code(_calls.library(plugins, threads).fromJson(text), plugins, threads, quiet), quiet)
