package io.polarshape.codes.nrpolar;

/** Which of the standard's two chains a code follows. */
public enum NrLink {
    /** Uplink control information, §6.3.1. */
    UPLINK,
    /** Downlink control information, §7.3. */
    DOWNLINK
}
