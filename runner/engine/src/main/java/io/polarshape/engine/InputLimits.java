package io.polarshape.engine;

/** The limits on input. They lie well above real use, and keep a mistaken file from taking all time or memory. */
public final class InputLimits {
    /** The bytes of an experiment file or a table of numbers. */
    public static final int FILE_BYTES = 8 << 20;

    /** The characters in one line of a file that is read as a stream. */
    public static final int LINE_CHARACTERS = FILE_BYTES;

    /** The values in an experiment file, with every alias written out, and the lines of a table. */
    public static final int VALUES = 1_000_000;

    /** The values of all schemes together, with the defaults and the sweep written out. */
    public static final int EXPANDED_VALUES = 4_000_000;

    /** The depth to which lists and maps may nest. */
    public static final int NESTING = 32;

    /** The aliases in an experiment file. */
    public static final int ALIASES = 1000;

    /** The characters of a name. */
    public static final int NAME_CHARACTERS = 200;

    /** The symbols of a frame. */
    public static final int LENGTH = 1 << 20;

    /** The points of a constellation, as plugins get it. */
    public static final int ORDER = 256;

    /** The points on one axis of a larger QAM. */
    public static final int AXIS_ORDER = 64;

    /** The bits of a symbol. */
    public static final int SYMBOL_BITS = 2 * Integer.numberOfTrailingZeros(AXIS_ORDER);

    /** The points of a curve. */
    public static final int SNR_POINTS = 1000;

    /** The magnitude of an SNR in dB. Likelihoods overflow single precision not far beyond. */
    public static final int SNR_DB = 300;

    /** The schemes of an experiment, with the sweep written out. */
    public static final int SCHEMES = 1000;

    /** The frames or errors of a stop rule. */
    public static final long FRAMES = 1_000_000_000_000_000L;

    private InputLimits() {}
}
