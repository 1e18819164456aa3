import org.jspecify.annotations.NullMarked;

/** Bit labels for signal points. Open, so that the runner can call its plugins' constructors; it exports nothing. */
@NullMarked
open module io.polarshape.labelings {
    requires io.polarshape.api;
    requires static org.jspecify;

    provides io.polarshape.api.Plugin with
            io.polarshape.labelings.Gray.Provider,
            io.polarshape.labelings.Natural.Provider,
            io.polarshape.labelings.Nr.Provider,
            io.polarshape.labelings.SetPartition.Provider,
            io.polarshape.labelings.Table.Provider;
}
