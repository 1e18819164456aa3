import io.polarshape.library.DecodedFrame;
import io.polarshape.library.DecodingException;
import io.polarshape.library.ErrorRates;
import io.polarshape.library.FrameCodec;
import io.polarshape.library.InvalidInputException;
import io.polarshape.library.PolarCode;
import io.polarshape.library.Polarshape;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Calls every public method of the library. Its arguments are the release's folder and a folder to write in. */
public final class Client {
    private Client() {}

    public static void main(String[] args) throws Exception {
        Path release = Path.of(args[0]);
        Path scratch = Path.of(args[1]);
        Polarshape library = Polarshape.create(release.resolve("plugins")).withNotices(notice -> {});
        library.design(release.resolve("experiment.yaml"), "MLHY").save(scratch.resolve("code.json"));
        PolarCode code = library.fromJson(library.load(scratch.resolve("code.json")).toJson()).withThreads(2);
        System.out.println(code.name() + " " + code.length() + " " + code.dataBits() + " " + code.isComplex() + " "
                + code.outputWidth() + " " + (float) code.energy() + " " + (float) code.noiseVariance(10));

        byte[] bits = new byte[code.dataBits()];
        for (int i = 0; i < bits.length; i += 3) {
            bits[i] = 1;
        }
        FrameCodec codec = code.newCodec();
        System.out.println(Arrays.toString(codec.encode(bits)));
        DecodedFrame frame = codec.decode(codec.encode(bits, 7), 17, 7);
        System.out.println(frame.passed() + " " + Arrays.equals(bits, frame.bits()) + " "
                + codec.decode(codec.encode(bits), 17).passed());

        code.encodeFile(release.resolve("letter.txt"), scratch.resolve("sent.npy"));
        code.decodeFile(scratch.resolve("sent.npy"), scratch.resolve("copy.txt"), 17);
        System.out.print(Files.readString(scratch.resolve("copy.txt")));
        try {
            code.decodeFile(release.resolve("symbols/pas.npy"), scratch.resolve("other.txt"), 17);
        } catch (DecodingException failure) {
            System.out.println("failed: " + (failure.failedFrames() > 0 && failure.frames() > 0));
        }
        try {
            library.design("length: 64");
        } catch (InvalidInputException refusal) {
            System.out.println("refused");
        }

        ErrorRates rates = code.simulate(8, 1000, 256, 1);
        System.out.println(rates.frames() + " " + (rates.frameErrors() > 0) + " " + (rates.bitErrors() > 0) + " "
                + (rates.ferLow() <= rates.fer() && rates.fer() <= rates.ferHigh() && rates.ber() > 0));
    }
}
