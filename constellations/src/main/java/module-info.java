import org.jspecify.annotations.NullMarked;

/** Real and complex signal points. Open, so that the runner can call its plugins' constructors; it exports nothing. */
@NullMarked
open module io.polarshape.constellations {
    requires io.polarshape.api;
    requires static org.jspecify;

    provides io.polarshape.api.Plugin with
            io.polarshape.constellations.Apsk.Provider,
            io.polarshape.constellations.Ask.Provider,
            io.polarshape.constellations.Bpsk.Provider,
            io.polarshape.constellations.OnOffKeying.Provider,
            io.polarshape.constellations.Pam.Provider,
            io.polarshape.constellations.Points.Provider,
            io.polarshape.constellations.Psk.Provider,
            io.polarshape.constellations.Qam.Provider;
}
