package io.polarshape.engine.report;

import io.polarshape.engine.plot.Series;
import io.polarshape.engine.plot.Svg;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A piece of a page. Whatever else is put into one is escaped, so users' text cannot turn into markup. */
record Html(String markup) {
    static final Html NONE = new Html("");

    /** The characters that fit into one column of a list of terms. */
    private static final int SHORT_TEXT = 26;

    /** Fills each {@code %s} of the program's own template with a piece, or with any other value as text. */
    static Html of(String template, Object... values) {
        Object[] safe = Arrays.stream(values)
                .map(value -> value instanceof Html html ? html.markup() : Svg.escape(value.toString()))
                .toArray();
        return new Html(template.formatted(safe));
    }

    static Html join(Stream<Html> pieces) {
        return new Html(pieces.map(Html::markup).collect(Collectors.joining("\n")));
    }

    /** A series' key and name. */
    static Html key(Series series) {
        return of("%s<span>%s</span>", new Html(Svg.key(series).strip()), series.name());
    }

    static Html table(List<String> heads, Stream<Html> rows) {
        return of(
                "<table>\n<thead><tr>%s</tr></thead>\n<tbody>\n%s\n</tbody>\n</table>",
                join(heads.stream().map(head -> of("<th scope=\"col\">%s</th>", head))), join(rows));
    }

    /** A row's cells. Each carries its column's head, which a narrow screen shows above it. */
    static Html cells(List<String> heads, List<?> values) {
        return join(IntStream.range(0, heads.size())
                .mapToObj(i -> of("<td data-head=\"%s\">%s</td>", heads.get(i), values.get(i))));
    }

    static Html terms(Map<String, String> terms) {
        return of(
                "<dl>%s</dl>",
                join(terms.entrySet().stream()
                        .map(term -> of(
                                "<div class=\"%s\"><dt>%s</dt><dd>%s</dd></div>",
                                term.getValue().length() > SHORT_TEXT ? "long" : "", term.getKey(), term.getValue()))));
    }
}
