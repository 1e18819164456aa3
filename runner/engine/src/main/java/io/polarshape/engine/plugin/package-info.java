/** Owns the plugins: it finds them, loads their jars, and assembles a scheme from them with Guice. */
package io.polarshape.engine.plugin;
