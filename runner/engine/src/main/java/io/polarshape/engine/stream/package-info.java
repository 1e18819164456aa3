/** Owns files that go through a code: their framing, and the formats of symbol files. */
package io.polarshape.engine.stream;
