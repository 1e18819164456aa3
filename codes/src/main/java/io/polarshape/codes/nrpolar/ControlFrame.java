package io.polarshape.codes.nrpolar;

import io.polarshape.api.SettingException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A frame of control information: its CRC, its code blocks, and whether the standard has its size at all (§5.2.1, §6.3.1.2
 * to §6.3.1.5, §7.3).
 *
 * @param inputs A
 * @param sent G. If two blocks share an odd number, the last bit is a zero
 * @param settings the chain
 */
record ControlFrame(int inputs, int sent, NrPolarCode.Settings settings) {
    private static final int FEWEST = 12;
    private static final int MOST_WITH_PARITIES = 19;
    private static final int MOST_UPLINK = 1706;
    private static final int MOST_DOWNLINK = 140;
    private static final int MOST_SENT_A_BLOCK = 8192;
    private static final int PARITIES = 3;

    int blockCount() {
        return isUplink() && (inputs >= 1013 || (inputs >= 360 && sent >= 1088)) ? 2 : 1;
    }

    int parities() {
        return isUplink() && inputs <= MOST_WITH_PARITIES ? PARITIES : 0;
    }

    BlockCrc crc() {
        if (isUplink()) {
            return parities() > 0 ? BlockCrc.SIX : BlockCrc.ELEVEN;
        }
        return BlockCrc.downlink(inputs, settings.rnti().orElse(0));
    }

    /** It is the same for both blocks. */
    PolarRateMatching matching() {
        return new PolarRateMatching(inputsABlock() + crc().width(), sent / blockCount(), settings.link());
    }

    /** An odd number of inputs leaves a filler at the start of the first of two blocks. */
    List<PolarBlock> blocks() {
        PolarRateMatching matching = matching();
        int missing = blockCount() * inputsABlock() - inputs;
        return IntStream.range(0, blockCount())
                .mapToObj(block -> {
                    int fillers = block == 0 ? missing : 0;
                    int first = block * (inputsABlock() - missing);
                    PolarBlock.Span span =
                            new PolarBlock.Span(first, inputsABlock() - fillers, block * matching.sent());
                    return new PolarBlock(span, matching, parities(), fillers);
                })
                .toList();
    }

    /** This frame, if the standard has its size. */
    ControlFrame checked() {
        Optional<String> fault = fault();
        if (fault.isPresent()) {
            throw new SettingException(
                    "rate",
                    "nr-polar cannot send " + inputs + " data bits as " + sent + " bits: " + fault.get() + "; "
                            + remedy());
        }
        return this;
    }

    private Optional<String> fault() {
        if (inputs < FEWEST) {
            return Optional.of(
                    isUplink()
                            ? "below " + FEWEST + " bits TS 38.212 uses its small block codes, which are not built"
                            : "TS 38.212 pads a downlink message to " + FEWEST + " bits");
        }
        int most = isUplink() ? MOST_UPLINK : MOST_DOWNLINK;
        if (inputs > most) {
            return Optional.of("the " + (isUplink() ? "uplink" : "downlink") + " of TS 38.212 takes at most " + most);
        }
        PolarRateMatching matching = matching();
        if (matching.sent() > MOST_SENT_A_BLOCK) {
            return Optional.of("TS 38.212 sends at most " + MOST_SENT_A_BLOCK + " bits for a code block, and this data"
                    + " makes " + (blockCount() == 1 ? "one block" : "two blocks"));
        }
        if (matching.payload() + parities() > matching.sent()) {
            String checks = "CRC-" + crc().width() + (parities() > 0 ? " and " + PARITIES + " parity checks" : "");
            return Optional.of((blockCount() == 1 ? "with its " + checks : "in two blocks, each with a " + checks + ",")
                    + " the data takes " + blockCount() * (matching.payload() + parities()) + " bits");
        }
        return Optional.empty();
    }

    private String remedy() {
        return IntStream.rangeClosed(FEWEST, MOST_UPLINK)
                .filter(other -> new ControlFrame(other, sent, settings).fault().isEmpty())
                .boxed()
                .min(Comparator.comparingInt(other -> Math.abs(other - inputs)))
                .map(nearest -> "the nearest size at this length is data-bits: " + nearest)
                .orElseGet(this::otherLength);
    }

    private String otherLength() {
        if (sent > MOST_SENT_A_BLOCK) {
            int most = isUplink() ? 2 * MOST_SENT_A_BLOCK : MOST_SENT_A_BLOCK;
            return "lower the length to at most " + most + " bits";
        }
        ControlFrame least = new ControlFrame(FEWEST, sent, settings);
        return "the smallest code sends " + FEWEST + " data bits as "
                + (FEWEST + least.crc().width() + least.parities()) + " bits, so raise the length";
    }

    private int inputsABlock() {
        return (inputs + blockCount() - 1) / blockCount();
    }

    private boolean isUplink() {
        return settings.link() == NrLink.UPLINK;
    }
}
