package io.polarshape.engine.run;

import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.theory.BoundPoint;
import io.polarshape.engine.theory.Objection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that a run knows about one scheme.
 *
 * @param name the scheme's, without the swept values
 * @param codeJson its saved code, which can be shown without its plugins
 * @param bounds the rows of {@code bounds.csv}
 * @param boundGrids the points through which the bounds' curves are drawn
 * @param leftOut why it lacks the bounds that the experiment asks for
 * @param warnings what a reader must know before trusting it
 */
public record Curve(
        String name,
        Map<String, String> sweep,
        String codeJson,
        List<PointResult> points,
        List<BoundPoint> bounds,
        List<BoundPoint> boundGrids,
        Optional<Objection> leftOut,
        List<String> warnings) {
    /** The name with the swept values. */
    public String label() {
        return Scheme.label(name, sweep);
    }
}
