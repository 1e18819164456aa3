package io.polarshape.engine.run;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A scheme in a folder.
 *
 * @param points those of the latest experiment; none if it left the scheme out
 * @param shelved points that only earlier experiments asked for
 */
record SavedScheme(
        @JsonUnwrapped Identity identity,
        @JsonUnwrapped @JsonProperty("design_file") DesignFile design,
        int blockFrames,
        List<SavedPoint> points,
        List<SavedPoint> shelved,
        List<SavedBound> bounds) {
    /**
     * What a scheme must keep to be resumed.
     *
     * @param settings as the user gave them, before any automatic choice
     */
    record Identity(
            String label, String name, Map<String, String> sweep, JsonNode settings, List<PluginStamp> plugins) {}

    /**
     * A saved code.
     *
     * @param name within the folder of designs
     * @param dataBits in a frame
     */
    record DesignFile(
            @JsonProperty("design") String name,
            @JsonProperty("design_sha256") String sha256,
            int dataBits) {}

    String label() {
        return identity.label();
    }

    Stream<SavedPoint> allPoints() {
        return Stream.concat(points.stream(), shelved.stream());
    }

    boolean hasFrames() {
        return allPoints().anyMatch(SavedPoint::hasFrames);
    }

    /** This scheme with other current points. Whatever they leave out is shelved. */
    SavedScheme withPoints(List<SavedPoint> current) {
        Set<Long> keys = current.stream().map(SavedPoint::key).collect(Collectors.toSet());
        List<SavedPoint> rest = allPoints()
                .filter(point -> point.hasFrames() && !keys.contains(point.key()))
                .toList();
        return new SavedScheme(identity, design, blockFrames, List.copyOf(current), rest, bounds);
    }

    Optional<SavedBound> bound(String name) {
        return bounds.stream().filter(bound -> bound.name().equals(name)).findFirst();
    }

    /** This scheme with a new bound, or with more rows of one that it has. */
    SavedScheme with(SavedBound more) {
        SavedBound joined = bound(more.name()).map(known -> known.plus(more)).orElse(more);
        Stream<SavedBound> others =
                bounds.stream().filter(bound -> !bound.name().equals(more.name()));
        return new SavedScheme(
                identity,
                design,
                blockFrames,
                points,
                shelved,
                Stream.concat(others, Stream.of(joined)).toList());
    }

    /** The SNRs of the current points; none for a channel that has no SNR. */
    List<Double> snrsDb() {
        return points.stream().flatMap(point -> point.snrDb().stream().boxed()).toList();
    }
}
