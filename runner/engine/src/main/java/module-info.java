import org.jspecify.annotations.NullMarked;

/** The library. Programs use {@code io.polarshape.library}; the other packages serve the project's own modules. */
@NullMarked
@SuppressWarnings("module") // The modules named in the exports are built after this one.
module io.polarshape.engine {
    requires transitive io.polarshape.api;
    requires com.fasterxml.jackson.databind;
    requires com.google.common;
    requires com.google.guice;
    requires commons.math3;
    requires jakarta.inject;
    requires java.desktop;
    requires org.apache.commons.csv;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.sampling;
    requires org.snakeyaml.engine;
    requires static org.jspecify;

    uses io.polarshape.api.Plugin;

    exports io.polarshape.library;
    exports io.polarshape.engine.assembly to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.bounds to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.code to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.design to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.experiment to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.information to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.link to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.plot to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.plugins to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.random to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.rateloss to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.report to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.results to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.runs to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.simulation to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.stream to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.text to
            io.polarshape.cli,
            io.polarshape.testkit;
    exports io.polarshape.engine.tuning to
            io.polarshape.cli,
            io.polarshape.testkit;
}
