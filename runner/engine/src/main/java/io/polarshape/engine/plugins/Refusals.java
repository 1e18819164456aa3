package io.polarshape.engine.plugins;

import io.polarshape.api.SettingException;

/** Words a plugin's refusal for the user. */
public final class Refusals {
    private Refusals() {}

    /** The refusal's message, with its key in front unless it names that itself. */
    public static String text(SettingException refusal) {
        String message = String.valueOf(refusal.getMessage());
        return message.contains(refusal.key()) ? message : refusal.key() + ": " + message;
    }
}
