package io.polarshape.engine.runs;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Streams;
import com.google.common.hash.Hashing;
import io.polarshape.engine.bounds.BoundPoint;
import io.polarshape.engine.experiment.StopRule;
import io.polarshape.engine.link.Counts;
import io.polarshape.engine.simulation.Shard;
import io.polarshape.engine.simulation.Tally;
import io.polarshape.engine.text.InputException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The stored form of a {@link RunState}: JSON whose first line holds the format and the SHA-256 of all that follows it.
 * Every name is spelled out here, so that renaming a field elsewhere cannot change the format.
 */
final class StateFile {
    static final ObjectMapper JSON = new ObjectMapper();

    private static final int FORMAT = 1;
    private static final Pattern HEAD = Pattern.compile("\\{\"format\": (\\d{1,9}), \"sha256\": \"([0-9a-f]{64})\",\n");

    private StateFile() {}

    static String sha256(String text) {
        return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString();
    }

    static boolean beginsAsState(String text) {
        return HEAD.matcher(text).lookingAt();
    }

    static String write(RunState state) {
        RunState.Request request = state.request();
        ObjectNode run = JSON.createObjectNode()
                .put("name", request.name())
                .put("seed", request.seed())
                .put("shard", request.shard().index())
                .put("shards", request.shard().count())
                .put("stop_errors", request.stop().errors())
                .put("stop_frames", request.stop().frames())
                .put("per_bit", request.perBit())
                .put("experiment", request.experimentYaml())
                .put("merged", state.merged());
        run.set("bounds", JSON.valueToTree(request.bounds()));
        run.set("releases", JSON.valueToTree(state.releases()));
        run.set("schemes", array(state.schemes(), StateFile::write));
        String rest = "\"run\": " + run + "}\n";
        return "{\"format\": " + FORMAT + ", \"sha256\": \"" + sha256(rest) + "\",\n" + rest;
    }

    /** The state, or none if the text is damaged; {@code name} stands for the file in messages. */
    static Optional<RunState> read(String text, String name) {
        Matcher head = HEAD.matcher(text);
        if (!head.lookingAt()) {
            return Optional.empty();
        }
        if (Integer.parseInt(head.group(1)) > FORMAT) {
            throw new InputException(name + " has format " + head.group(1) + ", and this polarshape reads up to "
                    + FORMAT + ". Use the release that wrote it, or a newer one");
        }
        if (!sha256(text.substring(head.end())).equals(head.group(2))) {
            return Optional.empty();
        }
        try {
            return Optional.of(state(JSON.readTree(text).path("run")));
        } catch (JsonProcessingException damaged) {
            return Optional.empty();
        }
    }

    private static RunState state(JsonNode run) {
        RunState.Request request = new RunState.Request(
                run.path("name").asText(),
                run.path("seed").asLong(),
                new Shard(run.path("shard").asInt(), run.path("shards").asInt()),
                new StopRule(
                        run.path("stop_errors").asLong(),
                        run.path("stop_frames").asLong()),
                run.path("per_bit").asBoolean(),
                list(run.path("bounds"), JsonNode::asText),
                run.path("experiment").asText());
        return new RunState(
                request,
                run.path("merged").asBoolean(),
                list(run.path("releases"), JsonNode::asText),
                list(run.path("schemes"), StateFile::scheme));
    }

    private static JsonNode write(SavedScheme scheme) {
        SavedScheme.Identity identity = scheme.identity();
        ObjectNode node = JSON.createObjectNode()
                .put("label", identity.label())
                .put("name", identity.name())
                .put("design", scheme.design().name())
                .put("design_sha256", scheme.design().sha256())
                .put("data_bits", scheme.design().dataBits())
                .put("block_frames", scheme.blockFrames());
        node.set("sweep", JSON.valueToTree(identity.sweep()));
        node.set("settings", identity.settings());
        node.set("plugins", array(identity.plugins(), StateFile::write));
        node.set("points", array(scheme.points(), StateFile::write));
        node.set("shelved", array(scheme.shelved(), StateFile::write));
        return node.set("bounds", array(scheme.bounds(), StateFile::write));
    }

    private static SavedScheme scheme(JsonNode node) {
        Map<String, String> sweep = new LinkedHashMap<>();
        node.path("sweep")
                .properties()
                .forEach(swept -> sweep.put(swept.getKey(), swept.getValue().asText()));
        return new SavedScheme(
                new SavedScheme.Identity(
                        node.path("label").asText(),
                        node.path("name").asText(),
                        sweep,
                        node.path("settings"),
                        list(node.path("plugins"), StateFile::plugin)),
                new SavedScheme.DesignFile(
                        node.path("design").asText(),
                        node.path("design_sha256").asText(),
                        node.path("data_bits").asInt()),
                node.path("block_frames").asInt(),
                list(node.path("points"), StateFile::point),
                list(node.path("shelved"), StateFile::point),
                list(node.path("bounds"), StateFile::bound));
    }

    private static JsonNode write(PluginStamp plugin) {
        return JSON.createObjectNode()
                .put("plugin", plugin.plugin())
                .put("version", plugin.version())
                .put("jar", plugin.jar())
                .put("sha256", plugin.sha256());
    }

    private static PluginStamp plugin(JsonNode node) {
        return new PluginStamp(
                node.path("plugin").asText(),
                node.path("version").asText(),
                node.path("jar").asText(),
                node.path("sha256").asText());
    }

    private static JsonNode write(SavedPoint point) {
        ObjectNode node = write(point.tally()).put("resumed_frames", point.resumedFrames());
        point.snrDb().ifPresent(value -> node.put("snr_db", value));
        point.ebn0Db().ifPresent(value -> node.put("ebn0_db", value));
        return point.further().equals(Tally.EMPTY) ? node : node.set("further", write(point.further()));
    }

    private static SavedPoint point(JsonNode node) {
        return new SavedPoint(
                optional(node.path("snr_db")),
                optional(node.path("ebn0_db")),
                tally(node),
                node.has("further") ? tally(node.path("further")) : Tally.EMPTY,
                node.path("resumed_frames").asLong());
    }

    private static ObjectNode write(Tally tally) {
        return JSON.createObjectNode()
                .put("frames", tally.counts().frames())
                .put("frame_errors", tally.counts().frameErrors())
                .put("bit_errors", tally.counts().bitErrors())
                .put("errors_before_last_block", tally.errorsBeforeLastBlock())
                .put("seconds", tally.seconds());
    }

    private static Tally tally(JsonNode node) {
        Counts counts = new Counts(
                node.path("frames").asLong(),
                node.path("frame_errors").asLong(),
                node.path("bit_errors").asLong());
        return new Tally(
                counts,
                node.path("errors_before_last_block").asLong(),
                node.path("seconds").asDouble());
    }

    private static JsonNode write(SavedBound bound) {
        ObjectNode node = JSON.createObjectNode().put("name", bound.name());
        node.set("snrs_db", JSON.valueToTree(bound.snrsDb()));
        return node.set("rows", array(bound.rows(), StateFile::write));
    }

    private static SavedBound bound(JsonNode node) {
        return new SavedBound(
                node.path("name").asText(),
                list(node.path("snrs_db"), JsonNode::asDouble),
                list(node.path("rows"), StateFile::row));
    }

    private static JsonNode write(BoundPoint row) {
        ObjectNode node = JSON.createObjectNode().put("bound", row.bound());
        row.snrDb().ifPresent(value -> node.put("snr_db", value));
        row.fer().ifPresent(value -> node.put("fer", value));
        return node;
    }

    private static BoundPoint row(JsonNode node) {
        return new BoundPoint(node.path("bound").asText(), optional(node.path("snr_db")), optional(node.path("fer")));
    }

    private static OptionalDouble optional(JsonNode number) {
        return number.isMissingNode() ? OptionalDouble.empty() : OptionalDouble.of(number.asDouble());
    }

    private static <T> ArrayNode array(List<T> items, Function<T, JsonNode> writer) {
        return JSON.createArrayNode().addAll(items.stream().map(writer).toList());
    }

    private static <T> List<T> list(JsonNode array, Function<JsonNode, T> reader) {
        return Streams.stream(array).map(reader).toList();
    }
}
