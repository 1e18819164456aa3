package io.polarshape.api;

/** Refuses a user's setting. The runner adds the file and the line of the key, and exits with status 2. */
public final class SettingException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** The key at fault. */
    private final String key;

    /**
     * Refuses a setting.
     *
     * @param key one of the plugin's own keys, or a key of the scheme such as {@code rate} or {@code constellation}
     * @param message what is wrong, with the value, and what to write instead
     */
    public SettingException(String key, String message) {
        super(message);
        this.key = key;
    }

    /** {@return the key at fault} */
    public String key() {
        return key;
    }
}
