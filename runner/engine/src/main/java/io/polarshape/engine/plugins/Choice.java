package io.polarshape.engine.plugins;

import java.util.Map;

/**
 * A plugin as a scheme names it.
 *
 * @param type the plugin's name
 * @param settings the keys that were given, as plain values: Long, Double, Boolean, String, List, NumberTable, or a
 *     nested Choice
 */
public record Choice(String type, Map<String, Object> settings) {}
