/** Owns text as people write it: YAML with the place of each value, numbers, and tables of numbers. */
package io.polarshape.engine.config.text;
