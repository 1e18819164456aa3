/** Enumerative sphere shaping for polarshape. */
open module org.example.ess {
    requires io.polarshape.api;

    provides io.polarshape.api.Plugin with
            org.example.ess.ExactEssMatcher.Provider;
}
