package io.polarshape.api.support;

import io.polarshape.api.BitRole;
import io.polarshape.api.BitSelection;
import io.polarshape.api.Bits;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Design;
import io.polarshape.api.Layout;
import io.polarshape.api.Shaper;
import java.util.Arrays;
import java.util.Optional;

/**
 * The coder of a code with no shaping bits: the payload goes to the data bits, and the frozen bits follow. In a PAC code
 * those are the bits in front of the convolution.
 */
public final class LinearCoder implements Shaper.Coder {
    private final BitSelection data;
    private final DecodingTask task;
    private final boolean hasParities;
    private final Optional<Convolution> precoder;
    private final long[] unprecoded;

    /**
     * Opens a design.
     *
     * @param design whose state includes what {@link FrozenBits#state} gave
     */
    public LinearCoder(Design design) {
        data = new BitSelection(design.layout().bits(Layout.Use.DATA));
        task = FrozenBits.task(
                design, BitRole.KNOWN, BitRole.KNOWN, design.mapping().wordDistribution(design.target()), 1);
        hasParities = Arrays.asList(task.roles()).contains(BitRole.PARITY);
        precoder = FrozenBits.precoder(design);
        unprecoded = Bits.allocate(design.layout().size());
    }

    @Override
    public void encode(long[] payload, long seed, long[] bits) {
        Arrays.fill(bits, 0);
        data.scatter(payload, 0, bits);
        if (precoder.isPresent()) {
            precoder.get().apply(bits);
        } else if (hasParities) {
            task.fillParities(bits);
        }
    }

    @Override
    public boolean freezesToZero() {
        return true;
    }

    @Override
    public void extract(long[] bits, long[] payload) {
        Arrays.fill(payload, 0);
        if (precoder.isPresent()) {
            System.arraycopy(bits, 0, unprecoded, 0, unprecoded.length);
            precoder.get().undo(unprecoded);
        }
        data.gather(precoder.isPresent() ? unprecoded : bits, payload, 0);
    }
}
