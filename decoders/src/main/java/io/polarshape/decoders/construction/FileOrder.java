package io.polarshape.decoders.construction;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Construction;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.MultilevelChannel;
import io.polarshape.api.Noticing;
import io.polarshape.api.NumberTable;
import io.polarshape.api.Plugin;
import io.polarshape.api.RateMatching;
import io.polarshape.api.Setting;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Takes the order within a level from a file. The {@link Gaussian} approximation interleaves the levels. */
public final class FileOrder implements Construction, Noticing {
    private final ReliabilityFile file;

    /** An end of a reliability order. */
    public enum End {
        BEST,
        WORST
    }

    /** What the user may set. */
    public record Settings(
            @Setting("A reliability order: AFF3CT's or Sionna's format, or a plain list of indices")
            NumberTable path,

            @Setting("Whether the file starts with the best or the worst bit; by default inferred from the order")
            Optional<End> first) {}

    public FileOrder(Settings settings, FrameFormat format) {
        file = new ReliabilityFile(settings.path(), settings.first());
        file.requireLength(RateMatching.codeLength(format.length()));
    }

    @Override
    public BitChannels rank(MultilevelChannel channel, int length, RandomGenerator random) {
        return Gaussian.inOrder(file.mostReliableFirst(length), channel);
    }

    @Override
    public List<String> notices() {
        return file.notices();
    }

    /** Announces {@code file}. */
    public static final class Provider extends Plugin {
        public Provider() {
            super("file", "A reliability order read from a file, such as that of 5G", FileOrder.class);
        }
    }
}
