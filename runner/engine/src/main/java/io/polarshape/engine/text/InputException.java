package io.polarshape.engine.text;

/** Bad input from the user. The message names the place and the cause; the command exits with status 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
