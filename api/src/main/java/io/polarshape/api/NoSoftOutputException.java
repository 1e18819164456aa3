package io.polarshape.api;

/**
 * Says that a plugin gives no soft output. A modem or a code lets that of its own parts pass, and the runner adds the
 * name of the plugin.
 */
public final class NoSoftOutputException extends UnsupportedOperationException {
    private static final long serialVersionUID = 1L;

    /** The interface that the plugin implements. */
    private final Class<?> kind;

    /**
     * Refuses a request for soft output.
     *
     * @param kind the interface that the plugin implements, such as {@code Decoder.class}
     * @param advice why there is none, or what to use instead
     */
    public NoSoftOutputException(Class<?> kind, String advice) {
        super(advice);
        this.kind = kind;
    }

    /** {@return the interface that the plugin implements} */
    public Class<?> kind() {
        return kind;
    }
}
