package io.polarshape.shapers.hy;

import io.polarshape.api.BitRole;
import io.polarshape.api.Bits;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Layout;
import io.polarshape.api.Seeds;
import io.polarshape.api.SettingException;
import io.polarshape.api.Shaper;
import java.util.Arrays;

/**
 * Adds to each payload bit a pseudo-random parity of the shaping bits before it. Each choice of the shaping bits then
 * leads into an unrelated rest of the frame, so the encoder has more varied codewords to choose from, and the best has
 * less energy. The words that the receiver searches stay the same.
 *
 * <p>Saved codes depend on this rule.
 */
final class Scrambler {
    /** Two of the encoder's paths share a hash of this width once in 65,536 times. */
    private static final int HASH_BITS = 16;

    private final Layout layout;

    /** What a shaping bit adds to the hash, or the bits of the hash that a payload bit reads; 0 for any other bit. */
    private final long[] taps;

    Scrambler(Layout layout, long seed) {
        this.layout = layout;
        taps = new long[layout.size()];
        for (int bit = layout.bits(Layout.Use.SHAPING)[0]; bit < taps.length; bit++) {
            if (layout.use(bit) != Layout.Use.FROZEN) {
                // Dynamic frozen bits may have the same seed, and draw from the indices below these.
                long drawn = Seeds.derive(seed, taps.length + bit);
                taps[bit] = 1 + Long.remainderUnsigned(drawn, (1L << HASH_BITS) - 1);
            }
        }
    }

    /**
     * Turns the scrambled payload bits of an encoder's task into parities, to which the decoder adds the payload. The hash
     * lies in the register above the bits that the frozen bits read.
     */
    DecodingTask task(DecodingTask plain) {
        int size = taps.length;
        long read = 0;
        for (int bit = 0; bit < size; bit++) {
            read |= plain.roles()[bit] == BitRole.PARITY ? plain.taps()[bit] : 0;
        }
        int shift = Long.SIZE - Long.numberOfLeadingZeros(read);
        if (shift > Long.SIZE - HASH_BITS) {
            throw new SettingException(
                    "scramble",
                    "scramble allows a PAC generator with a memory of at most " + (Long.SIZE - HASH_BITS)
                            + " bits, but this one has " + shift + "; shorten it, or remove scramble");
        }
        BitRole[] roles = plain.roles().clone();
        long[] both = new long[2 * size];
        for (int bit = 0; bit < size; bit++) {
            long feed = plain.feed(bit) & read;
            if (roles[bit] == BitRole.PARITY) {
                both[bit] = plain.taps()[bit];
                both[size + bit] = feed;
            } else if (layout.use(bit) == Layout.Use.DATA && taps[bit] != 0) {
                roles[bit] = BitRole.PARITY;
                both[bit] = taps[bit] << shift;
                both[size + bit] = feed;
            } else {
                both[bit] = feed | taps[bit] << shift;
            }
        }
        return new DecodingTask(plain.length(), roles, both, plain.prior(), plain.listSize());
    }

    /** Lets an encoder that searches {@link #task} give the payload back. */
    Shaper.Coder around(Shaper.Coder encoder) {
        return new Descrambling(encoder);
    }

    private final class Descrambling implements Shaper.Coder {
        private final Shaper.Coder encoder;
        private final long[] plain = Bits.allocate(taps.length);

        /** For each bit of the hash the shaping bits that feed it, and the payload bits that read it. */
        private final long[][] feeders = new long[HASH_BITS][];

        private final long[][] readers = new long[HASH_BITS][];

        Descrambling(Shaper.Coder encoder) {
            this.encoder = encoder;
            Arrays.setAll(feeders, place -> tapped(Layout.Use.SHAPING, place));
            Arrays.setAll(readers, place -> tapped(Layout.Use.DATA, place));
        }

        private long[] tapped(Layout.Use use, int place) {
            long[] mask = Bits.allocate(taps.length);
            for (int bit : layout.bits(use)) {
                Bits.set(mask, bit, (int) (taps[bit] >>> place) & 1);
            }
            return mask;
        }

        @Override
        public void extract(long[] bits, long[] payload) {
            System.arraycopy(bits, 0, plain, 0, plain.length);
            for (int place = 0; place < HASH_BITS; place++) {
                long carry = 0;
                for (int word = 0; word < plain.length; word++) {
                    // Each bit of the running XOR is this place of the hash at that bit of u.
                    long running = bits[word] & feeders[place][word];
                    for (int span = 1; span < Long.SIZE; span *= 2) {
                        running ^= running << span;
                    }
                    running ^= carry;
                    carry = running >> (Long.SIZE - 1);
                    plain[word] ^= running & readers[place][word];
                }
            }
            encoder.extract(plain, payload);
        }

        @Override
        public void encode(long[] payload, long seed, long[] bits) {
            encoder.encode(payload, seed, bits);
        }

        @Override
        public int batchSize() {
            return encoder.batchSize();
        }

        @Override
        public void encodeAll(long[][] payloads, long[] seeds, int frames, long[][] bits) {
            encoder.encodeAll(payloads, seeds, frames, bits);
        }

        @Override
        public boolean freezesToZero() {
            return encoder.freezesToZero();
        }

        @Override
        public boolean confirms(long[] bits, long[] payload, long seed) {
            return encoder.confirms(bits, payload, seed);
        }
    }
}
