package io.polarshape.api;

import java.util.List;

/**
 * A text file that a setting names, for a format with a grammar of its own. The runner has dealt with its encoding and
 * line ends, and stores it with saved codes and runs. For a plain table, a {@link NumberTable} does more of the work.
 *
 * @param source the file's name, for messages
 * @param lines all its lines, without the spaces around each and without the empty ones at its end
 */
public record TextFile(String source, List<String> lines) {
    /**
     * Describes a fault in the file.
     *
     * @param key the setting that names the file
     * @param line the line at fault, from 1
     * @param cause what is wrong there
     * @return the exception to throw
     */
    public SettingException fault(String key, int line, String cause) {
        return new SettingException(key, source + ":" + line + ": " + cause);
    }
}
