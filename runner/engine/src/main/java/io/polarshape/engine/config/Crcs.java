package io.polarshape.engine.config;

import io.polarshape.api.Crc;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Place;
import io.polarshape.engine.config.text.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The CRCs that have a name, and the {@code crc} key. */
public final class Crcs {
    static final String WIDTH = "width";
    static final String POLYNOMIAL = "polynomial";

    private static final Map<String, Crc> NAMED = table();

    private Crcs() {}

    /** The named checks, from {@code none} to the widest. */
    public static Map<String, Crc> named() {
        return NAMED;
    }

    /** A check as an experiment file has it: its name, or else its width and polynomial. */
    public static Object plain(Crc crc) {
        for (Map.Entry<String, Crc> named : NAMED.entrySet()) {
            if (named.getValue().equals(crc)) {
                return named.getKey();
            }
        }
        Map<String, Object> plain = new LinkedHashMap<>();
        plain.put(WIDTH, (long) crc.width());
        plain.put(POLYNOMIAL, "0x" + Long.toHexString(crc.polynomial()));
        return plain;
    }

    /** The inverse of {@link #plain}. */
    public static Crc ofPlain(Object plain, String source) {
        return read(Node.of(plain, Place.of(source)));
    }

    static Crc read(Node node) {
        if (!(node instanceof Node.Mapping given)) {
            String name = Values.word(node, Keys.CRC).replaceAll("[-_ ]", "");
            Crc crc = NAMED.get(name);
            if (crc == null) {
                throw node.place()
                        .fault(Suggestions.unknown(Keys.CRC, node.written(), NAMED.keySet())
                                + ", or {width: 5, polynomial: 0x15}");
            }
            return crc;
        }
        given.allowOnly(List.of(WIDTH, POLYNOMIAL), "crc key");
        int width = (int) Values.whole(given.require(WIDTH, Keys.CRC), "the crc's width", 1, Long.SIZE);
        Node written = given.require(POLYNOMIAL, Keys.CRC);
        BigDecimal number = Values.exact(written, POLYNOMIAL);
        // The leading term may be written, as in 0x107, or left out, as in 0x07.
        BigInteger polynomial = number.toBigInteger().clearBit(width);
        if (number.stripTrailingZeros().scale() > 0 || polynomial.signum() <= 0 || polynomial.bitLength() > width) {
            throw written.place()
                    .fault("the polynomial of a crc of width " + width + " must be from 0x1 to 0x"
                            + Long.toHexString(-1L >>> -width) + ", without its leading term, not "
                            + written.written());
        }
        return new Crc(width, polynomial.longValue());
    }

    // Widths 6, 11, 16 and 24 are those of 3GPP TS 38.212, section 5.1.
    private static Map<String, Crc> table() {
        Map<String, Crc> named = new LinkedHashMap<>();
        named.put("none", Crc.NONE);
        named.put("crc4", new Crc(4, 0x3));
        named.put("crc6", new Crc(6, 0x21));
        named.put("crc7", new Crc(7, 0x09));
        named.put("crc8", new Crc(8, 0x07));
        named.put("crc11", new Crc(11, 0x621));
        named.put("crc16", new Crc(16, 0x1021));
        named.put("crc24a", new Crc(24, 0x864CFB));
        named.put("crc24b", new Crc(24, 0x800063));
        named.put("crc24c", new Crc(24, 0xB2B117));
        named.put("crc32", new Crc(32, 0x04C11DB7));
        return Collections.unmodifiableMap(named);
    }
}
