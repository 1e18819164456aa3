import org.jspecify.annotations.NullMarked;

/** The polarshape command. */
@NullMarked
module io.polarshape.cli {
    requires com.fasterxml.jackson.databind;
    requires com.samskivert.jmustache;
    requires info.picocli;
    requires io.polarshape.engine;
    requires io.polarshape.testkit;
    requires jdk.unsupported;
    requires static org.jspecify;

    opens io.polarshape.cli to
            info.picocli;
}
