import org.jspecify.annotations.NullMarked;

/** Shapers and distribution matchers. Open, so that the runner can call its plugins' constructors; it exports nothing. */
@NullMarked
open module io.polarshape.shapers {
    requires io.polarshape.api;
    requires static org.jspecify;

    provides io.polarshape.api.Plugin with
            io.polarshape.shapers.uniform.UniformShaper.Provider,
            io.polarshape.shapers.hy.HyShaper.Provider,
            io.polarshape.shapers.hy.HyMatcher.Provider,
            io.polarshape.shapers.pas.PasShaper.Provider,
            io.polarshape.shapers.pas.CcdmShaper.Provider,
            io.polarshape.shapers.ccdm.CcdmMatcher.Provider,
            io.polarshape.shapers.ess.EssMatcher.Provider;
}
