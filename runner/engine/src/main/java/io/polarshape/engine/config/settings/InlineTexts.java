package io.polarshape.engine.config.settings;

import io.polarshape.api.TextFile;
import io.polarshape.engine.InputLimits;
import io.polarshape.engine.TextFiles;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Place;
import io.polarshape.engine.config.text.Values;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A text file that a setting names, and its form within an experiment: {@code {file: name, lines: [...]}}. */
final class InlineTexts {
    private InlineTexts() {}

    /** Only what an editor would show counts, so that a file is the same however it was saved. */
    static TextFile read(Path file, Consumer<String> notices) {
        List<String> lines = TextFiles.read(file, notices)
                .stripTrailing()
                .lines()
                .limit(InputLimits.TEXT_LINES + 1L)
                .map(String::strip)
                .toList();
        if (lines.size() > InputLimits.TEXT_LINES) {
            throw Place.of(file.toString())
                    .fault("the file has more lines than the limit of " + InputLimits.TEXT_LINES);
        }
        return new TextFile(file.toString(), lines);
    }

    static TextFile read(Node.Mapping inline, String key) {
        inline.allowOnly(List.of(InlineTables.FILE, InlineTables.LINES), key + " key");
        return new TextFile(
                Values.text(inline.require(InlineTables.FILE, key), InlineTables.FILE),
                Values.items(inline.require(InlineTables.LINES, key)).stream()
                        .map(line -> Values.text(line, key))
                        .toList());
    }

    static Map<String, Object> plain(TextFile text) {
        return InlineTables.plain(text.source(), text.lines());
    }
}
