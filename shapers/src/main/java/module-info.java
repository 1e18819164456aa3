import org.jspecify.annotations.NullMarked;

/** Shapers and distribution matchers. Open, so that the runner can call its plugins' constructors; it exports nothing. */
@NullMarked
open module io.polarshape.shapers {
    requires io.polarshape.api;
    requires static org.jspecify;
}
