package io.polarshape.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.polarshape.engine.Json;
import java.io.UncheckedIOException;

/** Prints maps, lists and scalars as JSON. */
final class JsonOutput {
    private JsonOutput() {}

    static void print(Object plain) {
        try {
            System.out.println(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(plain));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
