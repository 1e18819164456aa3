import org.jspecify.annotations.NullMarked;

/** Multistage polar decoders and code constructions. Open, so that the runner can call its plugins' constructors; it exports nothing. */
@NullMarked
open module io.polarshape.decoders {
    requires io.polarshape.api;
    requires commons.math3;
    requires static jdk.incubator.vector;
    requires static org.jspecify;

    provides io.polarshape.api.Plugin with
            io.polarshape.decoders.ScDecoder.Provider,
            io.polarshape.decoders.SclDecoder.Provider,
            io.polarshape.decoders.CaSclDecoder.Provider,
            io.polarshape.decoders.AdaptiveSclDecoder.Provider,
            io.polarshape.decoders.ScFlipDecoder.Provider,
            io.polarshape.decoders.ScanDecoder.Provider,
            io.polarshape.decoders.construction.MonteCarlo.Provider,
            io.polarshape.decoders.construction.FileOrder.Provider,
            io.polarshape.decoders.construction.Gaussian.Provider,
            io.polarshape.decoders.construction.NrOrder.Provider,
            io.polarshape.decoders.construction.ReedMuller.Provider,
            io.polarshape.decoders.construction.PolarizationWeight.Provider;
}
