package io.polarshape.engine;

import io.polarshape.api.SettingException;

/** Bad input from the user. The message names the place and the cause; the command exits with status 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A plugin's refusal for the user: its message, with its key in front unless it names that itself. */
    public static String words(SettingException refusal) {
        String message = String.valueOf(refusal.getMessage());
        return message.contains(refusal.key()) ? message : refusal.key() + ": " + message;
    }
}
