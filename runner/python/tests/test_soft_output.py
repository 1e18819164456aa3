import numpy as np
import pytest
from conftest import UNCODED, noise

import polarshape


def test_uncoded_bpsk_has_the_llrs_of_the_gaussian_channel(rng):
    code = polarshape.design(UNCODED)
    zero = code.encode(np.zeros(16))[0]
    y = rng.standard_normal((50, 16))
    llrs = code.decode_soft(y, snr_db=2)
    assert llrs.dtype == np.float32
    assert llrs == pytest.approx(2 * zero * y / code.noise_variance(2), abs=1e-4)
    assert code.decode_soft(y[3], 2).tolist() == llrs[3].tolist()
    assert code.decode_soft(y[:0], 2).shape == (0, 16)


def test_samples_and_likelihoods_give_llrs_that_foretell_the_errors(qam, rng):
    bits = rng.integers(0, 2, (500, qam.data_bits))
    y = qam.encode(bits) + noise(rng, qam, (500, qam.length), 7)
    llrs = qam.decode_soft(y, 7)
    said = (1 - np.tanh(abs(llrs) / 2)).sum() / 2
    assert said > 1000
    assert ((llrs < 0) != bits).sum() == pytest.approx(said, rel=0.25)
    ll = -(abs(y[:50, :, None] - qam.points) ** 2) / qam.noise_variance(7)
    assert qam.decode_likelihoods_soft(ll) == pytest.approx(llrs[:50], abs=0.01)


def test_bad_input_and_slips_are_met_as_with_hard_output(qam, rng):
    y = qam.encode(rng.integers(0, 2, (20, qam.data_bits)))
    with pytest.warns(polarshape.PolarshapeWarning, match="mean power"):
        qam.decode_soft(y / 10, 7)
    with pytest.warns(polarshape.PolarshapeWarning, match="no negative value"):
        qam.decode_likelihoods_soft(np.full((2, 32, 16), 1 / 16))
    with pytest.raises(ValueError, match="snr_db is missing"):
        qam.decode_soft(y)
    y[4, 2] = np.nan
    with pytest.raises(ValueError, match="frame 4"):
        qam.decode_soft(y, 7)


def test_a_decoder_without_soft_output_is_named():
    code = polarshape.design(
        {"constellation": "bpsk", "length": 16, "rate": 0.25, "crc": "crc4", "decoder": "sc-flip", "design-snr": 3}
    )
    with pytest.raises(ValueError, match=r'the decoder "sc-flip".* gives no soft output'):
        code.decode_soft(np.ones(16), 3)
