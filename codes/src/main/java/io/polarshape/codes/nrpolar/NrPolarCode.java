package io.polarshape.codes.nrpolar;

import io.polarshape.api.Code;
import io.polarshape.api.Decoder;
import io.polarshape.api.Plugin;
import io.polarshape.api.Precision;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/** The polar code of 5G's control channels, with its own CRC and rate matching. The scheme's decoder decodes it. */
public final class NrPolarCode implements Code.WithOwnCrc {
    /** A shorter list saves little time, since the rest of the chain remains. */
    private static final int LEAST_LIST = 8;

    private final Settings settings;
    private final Decoder decoder;

    public record Settings(
            @Setting(
                    value = "Which control channel's coding to follow: the uplink's (UCI) or the downlink's (DCI)",
                    fallback = "uplink")
            NrLink link,

            @Setting(
                    value = "The receiver's identifier (RNTI), which masks the downlink's CRC; by default 0",
                    min = 0,
                    max = 65_535)
            OptionalInt rnti) {
        public Settings {
            if (rnti.isPresent() && link == NrLink.UPLINK) {
                throw new SettingException(
                        "rnti", "the uplink's CRC has no mask; remove rnti, or write link: downlink");
            }
        }
    }

    public NrPolarCode(Settings settings, Decoder decoder) {
        this.settings = settings;
        this.decoder = decoder;
    }

    @Override
    public Encoder encoder(Shape shape) {
        return new NrPolarEncoder(frame(shape));
    }

    @Override
    public SoftDecoder decoder(Shape shape) {
        List<Precision> offered = precisions(shape);
        return decoder(shape, offered.get(offered.size() - 1));
    }

    @Override
    public SoftDecoder decoder(Shape shape, Precision precision) {
        return new NrPolarDecoder(frame(shape), decoder, precision);
    }

    @Override
    public LlrDecoder llrDecoder(Shape shape) {
        return new NrPolarLlrDecoder(frame(shape), decoder);
    }

    @Override
    public List<Precision> precisions(Shape shape) {
        return decoder.precisions(frame(shape).blocks().get(0).task(decoder.listSize()));
    }

    @Override
    public int parallelFrames(int length) {
        return decoder.parallelFrames();
    }

    /** The steps of a multilevel code with one level, and one for each sent bit. */
    @Override
    public long work(Shape shape) {
        ControlFrame frame = frame(shape);
        int length = frame.matching().length();
        long steps = (long) length * (Integer.numberOfTrailingZeros(length) + 4);
        return frame.blockCount() * steps * Math.max(LEAST_LIST, decoder.listSize()) + shape.length();
    }

    @Override
    public Map<String, String> facts(Shape shape) {
        ControlFrame frame = frame(shape);
        PolarRateMatching matching = frame.matching();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("link", words(settings.link()));
        facts.put("code blocks", String.valueOf(frame.blockCount()));
        facts.put("CRC bits a block", String.valueOf(frame.crc().width()));
        facts.put("parity-check bits", String.valueOf(frame.parities()));
        facts.put("mother code", "(" + matching.length() + ", " + matching.payload() + ")");
        facts.put("rate matching", words(matching.mode()));
        return facts;
    }

    private ControlFrame frame(Shape shape) {
        return new ControlFrame(shape.inputs(), shape.length(), settings).checked();
    }

    private static String words(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    /** Announces the code. */
    public static final class Provider extends Plugin {
        public Provider() {
            super("nr-polar", "The 5G polar code of TS 38.212, with its own CRC and rate matching", NrPolarCode.class);
        }
    }
}
