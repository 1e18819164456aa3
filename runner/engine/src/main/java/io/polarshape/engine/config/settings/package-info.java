/** Owns a plugin's place in an experiment: its kind, its name, and the keys that its settings record declares. */
package io.polarshape.engine.config.settings;
