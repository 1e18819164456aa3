package io.polarshape.benchmarks;

import io.polarshape.api.Crc;
import io.polarshape.api.Decoder;
import io.polarshape.api.Layout;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.multilevel.MultilevelModem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times the decoder of an AFF3CT binary, 3.0.2 or later, on one of our binary codes, by its own statistics. */
record Aff3ct(Path binary) {
    /**
     * One way to run its decoder.
     *
     * @param framesACall above 1 in its inter-frame mode
     */
    record Variant(String decoder, int bits, String simd, int framesACall) {
        @Override
        public String toString() {
            return decoder + ", " + bits + "-bit" + (simd.isEmpty() ? "" : ", " + simd);
        }
    }

    /** Its fast decoders for one frame at a time, in each precision. */
    static List<Variant> variants(int list) {
        List<String> decoders = list == 1 ? List.of("SC") : List.of("SCL", "SCL_MEM");
        return decoders.stream()
                .flatMap(decoder ->
                        Stream.of(8, 16, 32).map(bits -> new Variant(decoder, bits, list == 1 ? "INTRA" : "", 1)))
                .toList();
    }

    /**
     * SC with frames in lanes, for each width of vector that the binary may have. With AVX2, 8 bits work only in a
     * binary that was built without its bit packing.
     */
    static List<Variant> interFrameVariants() {
        return Stream.of(8, 16, 32)
                .flatMap(bits -> Stream.of(128, 256, 512).map(width -> new Variant("SC", bits, "INTER", width / bits)))
                .toList();
    }

    /** Nothing if the binary refuses the variant. */
    Optional<Timing> time(DesignedScheme code, Variant variant, long frames, int seed)
            throws IOException, InterruptedException {
        Path order = Files.createTempFile("order", ".pc");
        try {
            Files.writeString(
                    order,
                    reliabilityFile(((MultilevelModem) code.modem())
                            .shapersDesign(code.design())
                            .layout()));
            return run(command(code, variant, frames, seed, order), variant);
        } finally {
            Files.delete(order);
        }
    }

    /**
     * Its layered LDPC decoder with 16 frames in 16-bit lanes, at 20 iterations. It sends the all-zero codeword, since it
     * takes too long to find an encoder for a long code.
     *
     * @param rule the value of {@code --dec-implem}, with the options of that rule
     */
    Optional<Timing> timeLdpc(Path matrix, DesignedScheme code, double ebn0Db, String rule, long frames, int seed)
            throws IOException, InterruptedException {
        String options = "-C LDPC -t 1 --sim-stats --ter-freq 0 -p 16 -F 16 -i 20 --src-type AZCW --enc-type AZCW"
                + " --dec-type BP_HORIZONTAL_LAYERED --dec-simd INTER --qnt-bits 9 --qnt-dec 3 --dec-implem " + rule
                + " -N " + code.format().length() + " -K " + code.format().dataBits()
                + " -m " + ebn0Db + " -M " + ebn0Db + " -n " + frames + " -e " + frames + " --sim-seed " + seed;
        List<String> command = new ArrayList<>(List.of(binary.toString(), "--dec-h-path", matrix.toString()));
        command.addAll(List.of(options.split(" ")));
        return run(command, new Variant(rule.replaceAll(" --\\S+", ""), 16, "", 16));
    }

    private static Optional<Timing> run(List<String> command, Variant variant)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return process.waitFor() == 0 ? parse(output, variant) : Optional.empty();
    }

    private static String reliabilityFile(Layout layout) {
        return IntStream.concat(
                        Arrays.stream(layout.bits(Layout.Use.DATA)), Arrays.stream(layout.bits(Layout.Use.FROZEN)))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" ", layout.length() + "\nawgn\n*\n", "\n"));
    }

    private List<String> command(DesignedScheme code, Variant variant, long frames, int seed, Path order) {
        Crc crc = code.scheme().crc();
        int list = code.parts().part(Decoder.class).listSize();
        // Its K counts the CRC, and its Eb/N0 does not.
        String options = "-C POLAR -t 1 --sim-stats --ter-freq 0 --dec-implem FAST --enc-fb-gen-method FILE"
                + " -N " + code.format().length() + " -K " + code.format().payloadBits()
                + " -m " + Cases.BINARY_EBN0_DB + " -M " + Cases.BINARY_EBN0_DB
                + " -n " + frames + " -e " + frames + " --sim-seed " + seed
                + " --dec-type " + variant.decoder() + " -p " + variant.bits() + " -F " + variant.framesACall()
                + (list > 1 ? " -L " + list : " --dec-simd " + variant.simd())
                + (crc.width() > 0
                        ? " --crc-size " + crc.width() + " --crc-poly 0x" + Long.toHexString(crc.polynomial())
                        : "");
        List<String> command = new ArrayList<>(List.of(binary.toString(), "--enc-fb-awgn-path", order.toString()));
        command.addAll(List.of(options.split(" ")));
        return command;
    }

    /** Reads the frames and errors of the result line, and the mean latency of the decoder's task. */
    static Optional<Timing> parse(String output, Variant variant) {
        Optional<String[]> result = cells(output.lines().filter(line -> line.matches(" +-?[0-9.]+ \\|.*")));
        Optional<String[]> task = cells(output.lines().filter(line -> line.contains("decode_siho")));
        if (result.isEmpty() || task.isEmpty()) {
            return Optional.empty();
        }
        double latency = Double.parseDouble(task.get()[task.get().length - 3]);
        return Optional.of(new Timing(
                variant.toString(),
                latency / variant.framesACall(),
                Long.parseLong(result.get()[2]),
                Long.parseLong(result.get()[4])));
    }

    private static Optional<String[]> cells(Stream<String> lines) {
        return lines.findFirst().map(line -> line.strip().split(" *\\|+ *", -1));
    }
}
