import org.jspecify.annotations.NullMarked;

/** Bit labels for signal points. Open, so that the runner can call its plugins' constructors; it exports nothing. */
@NullMarked
open module io.polarshape.labelings {
    requires io.polarshape.api;
    requires static org.jspecify;
}
