package io.polarshape.engine.results;

import io.polarshape.engine.bounds.BoundPoint;
import java.util.List;

/**
 * All that a run knows about one scheme.
 *
 * @param label the scheme's name with its swept values
 * @param codeJson its saved code, which can be shown without its plugins
 */
public record Curve(String label, String codeJson, List<PointResult> points, List<BoundPoint> bounds) {}
