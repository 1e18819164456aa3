import org.jspecify.annotations.NullMarked;

/** Conformance checks that every plugin must pass. */
@NullMarked
module io.polarshape.testkit {
    requires transitive io.polarshape.engine;
    requires static org.jspecify;
    requires static org.junit.jupiter.api;

    exports io.polarshape.testkit;
}
