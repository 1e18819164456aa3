package io.polarshape.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Slices and outcomes as lines of whole numbers, for a cluster that knows none of our classes. Nothing is stored so. */
final class Wire {
    private Wire() {}

    static String write(Slice slice) {
        return line(LongStream.of(
                slice.code(),
                slice.seed(),
                Double.doubleToLongBits(slice.snrDb()),
                slice.shard().index(),
                slice.shard().count(),
                slice.blockFrames(),
                slice.first(),
                slice.frames()));
    }

    static Slice slice(String line) {
        long[] numbers = numbers(line);
        return new Slice(
                (int) numbers[0],
                numbers[1],
                Double.longBitsToDouble(numbers[2]),
                new Shard((int) numbers[3], (int) numbers[4]),
                (int) numbers[5],
                numbers[6],
                numbers[7]);
    }

    static String write(Outcome outcome) {
        LongStream blocks = outcome.failed().stream()
                .flatMapToLong(block -> LongStream.of(block.end(), block.frameErrors(), block.bitErrors()));
        return line(LongStream.concat(LongStream.of(outcome.nanos()), blocks));
    }

    static Outcome outcome(String line) {
        long[] numbers = numbers(line);
        List<Outcome.Block> failed = new ArrayList<>();
        for (int at = 1; at < numbers.length; at += 3) {
            failed.add(new Outcome.Block(numbers[at], numbers[at + 1], numbers[at + 2]));
        }
        return new Outcome(failed, numbers[0]);
    }

    private static String line(LongStream numbers) {
        return numbers.mapToObj(Long::toString).collect(Collectors.joining(" "));
    }

    private static long[] numbers(String line) {
        return Arrays.stream(line.split(" ")).mapToLong(Long::parseLong).toArray();
    }
}
