/** Owns mutual information of any constellation on any channel, and the inputs that maximise it. */
package io.polarshape.engine.theory.information;
