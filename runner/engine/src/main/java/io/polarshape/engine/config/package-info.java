/** Owns the experiment file: its keys, their defaults, overrides and sweeps, and its schema. It reads and writes it. */
package io.polarshape.engine.config;
