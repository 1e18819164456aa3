import org.jspecify.annotations.NullMarked;

/** Binary codes. Open, so that the runner can call its plugins' constructors; it exports nothing. */
@NullMarked
open module io.polarshape.codes {
    requires io.polarshape.api;
    requires static jdk.incubator.vector;
    requires static org.jspecify;

    provides io.polarshape.api.Plugin with
            io.polarshape.codes.Uncoded.Provider,
            io.polarshape.codes.matrix.MatrixLdpc.Provider,
            io.polarshape.codes.nrldpc.NrLdpc.Provider;
}
