package io.polarshape.engine.config.text;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** The one writer of YAML. SnakeYAML lays it out and escapes it; this class says what gets a line or quotes. */
public final class YamlWriter {
    private static final DumpSettings SETTINGS = DumpSettings.builder()
            .setSplitLines(false)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .build();

    // Swept values are part of a stored scheme's name, so this choice of quotes must stay.
    private static final Pattern BARE =
            Pattern.compile("(?i)(?!(null|true|false|yes|no|on|off|y|n)$)[a-z]([\\w ./+()-]*[\\w.+)])?");

    private static final class Text extends StringWriter implements StreamDataWriter {}

    private YamlWriter() {}

    /** A document with one key a line. */
    public static String document(Map<String, ?> plain) {
        return write(Node.of(plain, Place.of("")), true);
    }

    /** Maps, lists, scalars or a node, on one line. */
    public static String flow(Object value) {
        // Within brackets, since a lone scalar would be followed by the mark that ends a document.
        String list = write(Node.of(List.of(value), Place.of("")), false).strip();
        return list.substring(1, list.length() - 1);
    }

    private static String write(Node node, boolean block) {
        Text text = new Text();
        Emitter emitter = new Emitter(SETTINGS, text);
        emitter.emit(new StreamStartEvent());
        emitter.emit(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        emit(node, block, emitter);
        emitter.emit(new DocumentEndEvent(false));
        return text.toString();
    }

    private static void emit(Node node, boolean block, Emitter emitter) {
        FlowStyle style = block ? FlowStyle.BLOCK : FlowStyle.FLOW;
        if (node instanceof Node.Mapping mapping) {
            emitter.emit(new MappingStartEvent(Optional.empty(), Optional.empty(), true, style));
            mapping.entries().forEach((key, entry) -> {
                emit(new Node.Scalar(key, true, entry.keyPlace()), false, emitter);
                emit(entry.value(), block && needsLines(entry.value()), emitter);
            });
            emitter.emit(new MappingEndEvent());
        } else if (node instanceof Node.Sequence list) {
            emitter.emit(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style));
            list.items().forEach(item -> emit(item, block && item instanceof Node.Mapping, emitter));
            emitter.emit(new SequenceEndEvent());
        } else if (node instanceof Node.Scalar scalar) {
            boolean plain = !scalar.quoted() || BARE.matcher(scalar.text()).matches();
            ScalarStyle quotes = plain ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED;
            emitter.emit(new ScalarEvent(
                    Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), scalar.text(), quotes));
        }
    }

    /** A list of maps or of rows gets a line for each, and so does whatever holds one. */
    private static boolean needsLines(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().values().stream().map(Node.Entry::value).anyMatch(YamlWriter::needsLines);
        }
        return node instanceof Node.Sequence list
                && list.items().stream().anyMatch(item -> !(item instanceof Node.Scalar));
    }
}
