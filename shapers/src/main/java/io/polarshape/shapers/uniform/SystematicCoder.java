package io.polarshape.shapers.uniform;

import io.polarshape.api.BitSelection;
import io.polarshape.api.Bits;
import io.polarshape.api.Design;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Layout;
import io.polarshape.api.PolarTransform;
import io.polarshape.api.Shaper;
import java.util.Arrays;
import java.util.Optional;

/**
 * Makes a linear code systematic (Arıkan 2011): the payload stands in x, and u follows from it. The codewords are the
 * same, so only the bit error rate changes. With zeros for frozen bits, the payload has the places in x that the data bits
 * have in u.
 */
final class SystematicCoder implements Shaper.Coder {
    private final int length;
    private final BitSelection places;
    private final Optional<InformationSet> solved;
    private final long[] dataMask;
    private final long[] wanted;
    private final long[] code;

    SystematicCoder(Design design, FrameFormat format) {
        Layout layout = design.layout();
        length = layout.length();
        int[] dataBits = layout.bits(Layout.Use.DATA);
        solved = format.dynamicFrozen() ? Optional.of(new InformationSet(design)) : Optional.empty();
        places = new BitSelection(solved.map(InformationSet::places).orElse(dataBits));
        dataMask = Bits.allocate(layout.size());
        for (int bit : dataBits) {
            Bits.set(dataMask, bit, 1);
        }
        wanted = new long[dataMask.length];
        code = new long[dataMask.length];
    }

    @Override
    public void encode(long[] payload, long seed, long[] bits) {
        Arrays.fill(bits, 0);
        if (solved.isPresent()) {
            solved.get().encode(payload, bits);
            return;
        }
        places.scatter(payload, 0, wanted);
        // Changing a bit of u changes x there, and at indices with fewer ones. So each round settles one more weight
        // of the indices, and where the data bits follow the polar order, two rounds settle all.
        for (long wrong = 1; wrong != 0; ) {
            transform(bits);
            wrong = 0;
            for (int word = 0; word < code.length; word++) {
                long change = (code[word] ^ wanted[word]) & dataMask[word];
                bits[word] ^= change;
                wrong |= change;
            }
        }
    }

    @Override
    public boolean freezesToZero() {
        return true;
    }

    @Override
    public void extract(long[] bits, long[] payload) {
        transform(bits);
        Arrays.fill(payload, 0);
        places.gather(code, payload, 0);
    }

    private void transform(long[] bits) {
        System.arraycopy(bits, 0, code, 0, code.length);
        PolarTransform.apply(code, length);
    }
}
