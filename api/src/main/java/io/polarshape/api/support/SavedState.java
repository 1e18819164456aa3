package io.polarshape.api.support;

import io.polarshape.api.SettingException;
import java.util.Map;
import java.util.function.Function;

/** Reads the state that was saved with a code. It has been through a file, so it may be damaged. */
public final class SavedState {
    private SavedState() {}

    /**
     * {@return one entry}
     *
     * @param <T> its type
     * @param state a design's or a matcher's
     * @param key the entry's name
     * @param parser refuses a bad entry with an {@link IllegalArgumentException}
     * @throws SettingException if the entry is missing or bad
     */
    public static <T> T read(Map<String, String> state, String key, Function<String, T> parser) {
        String text = state.get(key);
        if (text == null) {
            throw new SettingException("state", "the saved code has no \"" + key + "\"; design it again");
        }
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException damaged) {
            throw new SettingException("state", "the saved code's \"" + key + "\" is damaged; design it again");
        }
    }
}
