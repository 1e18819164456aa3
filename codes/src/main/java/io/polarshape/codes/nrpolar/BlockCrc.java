package io.polarshape.codes.nrpolar;

import io.polarshape.api.Bits;
import io.polarshape.api.Crc;

/**
 * The CRC of a code block (§5.1).
 *
 * @param crc the polynomial
 * @param mask added to the checksum, with the first bit lowest
 */
record BlockCrc(Crc crc, long mask) {
    static final BlockCrc SIX = new BlockCrc(new Crc(6, 0x21), 0);
    static final BlockCrc ELEVEN = new BlockCrc(new Crc(11, 0x621), 0);

    private static final Crc TWENTY_FOUR_C = new Crc(24, 0xB2B117);

    /**
     * The downlink puts 24 ones before the data, and adds the RNTI to the last 16 bits of the checksum (§7.3.2). A CRC is
     * linear, so both come down to a mask.
     */
    static BlockCrc downlink(int dataBits, int rnti) {
        int width = TWENTY_FOUR_C.width();
        long[] ones = Bits.allocate(width + dataBits);
        Bits.write(ones, 0, width, -1);
        return new BlockCrc(
                TWENTY_FOUR_C, Long.reverse(TWENTY_FOUR_C.checksum(ones, width + dataBits) ^ rnti) >>> -width);
    }

    int width() {
        return crc.width();
    }

    void append(long[] bits, int dataBits) {
        Bits.write(bits, dataBits, width(), expected(bits, dataBits));
    }

    boolean passes(long[] bits, int dataBits) {
        return Bits.read(bits, dataBits, width()) == expected(bits, dataBits);
    }

    private long expected(long[] bits, int dataBits) {
        return (Long.reverse(crc.checksum(bits, dataBits)) >>> -width()) ^ mask;
    }
}
