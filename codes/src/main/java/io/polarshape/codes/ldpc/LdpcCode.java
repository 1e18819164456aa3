package io.polarshape.codes.ldpc;

import io.polarshape.api.Code;
import io.polarshape.api.Precision;
import io.polarshape.codes.graph.CodeBlock;
import io.polarshape.codes.graph.ParitySolver;
import io.polarshape.codes.propagation.PropagationSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An LDPC code whose subclass says how a frame is cut into code blocks. */
public abstract class LdpcCode implements Code {
    /** The last frames of a batch leave lanes empty, which costs little where each lane has had 16. */
    private static final int MOST_PARALLEL_FRAMES = 256;

    /** A batch's LLRs take at most 8 MB. */
    private static final int MOST_PARALLEL_BITS = 1 << 21;

    private final PropagationSettings propagation;

    /** A design asks many questions of one shape in a row, and then each thread opens it. */
    private @Nullable Cut latest;

    private record Cut(Shape shape, List<Segment> segments, List<ParitySolver> solvers) {}

    protected LdpcCode(PropagationSettings propagation) {
        this.propagation = propagation;
    }

    /**
     * The blocks of a frame, in order.
     *
     * @throws SettingException if the code has no such shape
     */
    protected abstract List<Segment> cut(Shape shape);

    private synchronized Cut remembered(Shape shape) {
        if (latest == null || !latest.shape().equals(shape)) {
            latest = new Cut(shape, cut(shape), new ArrayList<>());
        }
        return latest;
    }

    private List<Segment> segments(Shape shape) {
        return remembered(shape).segments();
    }

    @Override
    public final synchronized Encoder encoder(Shape shape) {
        Cut cut = remembered(shape);
        for (Segment segment :
                cut.segments().subList(cut.solvers().size(), cut.segments().size())) {
            cut.solvers()
                    .add(new ParitySolver(
                            segment.block().graph(), segment.block().inputs()));
        }
        return new LdpcEncoder(cut.segments(), cut.solvers(), Math.min(Long.SIZE, frames(shape.length())));
    }

    @Override
    public final SoftDecoder decoder(Shape shape) {
        return new LdpcDecoder(segments(shape), propagation, parallelFrames(shape.length()));
    }

    @Override
    public final LlrDecoder llrDecoder(Shape shape) {
        return new LdpcLlrDecoder(segments(shape), propagation);
    }

    @Override
    public final List<Precision> precisions(Shape shape) {
        return List.of(propagation.precision());
    }

    @Override
    public final int[] systematicBits(Shape shape) {
        int[] systematic = new int[shape.length()];
        for (Segment segment : segments(shape)) {
            CodeBlock block = segment.block();
            int[] inputOf = new int[block.graph().variables()];
            Arrays.fill(inputOf, -1);
            for (int input = 0; input < segment.inputs(); input++) {
                inputOf[block.inputs()[input]] = input;
            }
            for (int word = 0; word < segment.blocks(); word++) {
                for (int bit = 0; bit < block.sent().length; bit++) {
                    int input = inputOf[block.sent()[bit]];
                    systematic[segment.firstBit(word) + bit] = input < 0 ? -1 : segment.firstInput(word) + input;
                }
            }
        }
        return systematic;
    }

    @Override
    public final int parallelFrames(int length) {
        int frames = frames(length);
        return propagation.arithmetic() == PropagationSettings.Rule.FAST ? frames : Math.min(frames, Integer.SIZE);
    }

    private static int frames(int length) {
        return Math.max(1, Math.min(MOST_PARALLEL_FRAMES, Integer.highestOneBit(MOST_PARALLEL_BITS / length)));
    }

    @Override
    public final long work(Shape shape) {
        return segments(shape).stream()
                .mapToLong(segment -> segment.blocks() * propagation.work(segment.block()))
                .sum();
    }
}
