/**
 * The engine. Its eight rooms are, from the lowest: {@code theory}, {@code config}, {@code plugin}, {@code modem},
 * {@code stream}, {@code search}, {@code run} and {@code output}. A room uses only those before it, and the few classes
 * here, which all of them need.
 */
package io.polarshape.engine;
