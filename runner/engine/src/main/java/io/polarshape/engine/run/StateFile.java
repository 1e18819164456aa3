package io.polarshape.engine.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.google.common.hash.Hashing;
import io.polarshape.engine.InputException;
import io.polarshape.engine.Json;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The stored form of a {@link RunState}: JSON whose first line holds the format and the SHA-256 of all that follows it.
 * The fields are the records' components in snake case. So renaming one changes the format, which the tests of stored
 * folders then show. A component marked {@code JsonUnwrapped} is stored as its fields, and none of them may have its name.
 */
final class StateFile {
    private static final ObjectMapper JSON = Json.MAPPER
            .copy()
            .registerModule(new Jdk8Module())
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .setDefaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_ABSENT, JsonInclude.Include.ALWAYS))
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private static final int FORMAT = 1;
    private static final Pattern HEAD = Pattern.compile("\\{\"format\": (\\d{1,9}), \"sha256\": \"([0-9a-f]{64})\",\n");

    private StateFile() {}

    static String sha256(String text) {
        return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString();
    }

    static boolean beginsAsState(String text) {
        return HEAD.matcher(text).lookingAt();
    }

    static String write(RunState state) throws JsonProcessingException {
        String rest = "\"run\": " + JSON.writeValueAsString(state) + "}\n";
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
            return Optional.ofNullable(JSON.treeToValue(JSON.readTree(text).get("run"), RunState.class));
        } catch (JsonProcessingException damaged) {
            return Optional.empty();
        }
    }
}
