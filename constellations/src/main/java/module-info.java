import org.jspecify.annotations.NullMarked;

/** Real and complex signal points. Open, so that the runner can call its plugins' constructors; it exports nothing. */
@NullMarked
open module io.polarshape.constellations {
    requires io.polarshape.api;
    requires static org.jspecify;
}
