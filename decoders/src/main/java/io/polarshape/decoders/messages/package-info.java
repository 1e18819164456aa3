/**
 * What the flip decoder and the soft-cancellation decoder share. Each follows one path a frame, and is written once, as
 * steps on runs of LLRs. {@code plain} takes those steps in doubles and {@code vector} in 16-bit lanes.
 *
 * <p>As in the list decoders, a word of the code is taken out beforehand as a <em>coset</em>: with the LLRs' signs flipped
 * by it, every known bit is a zero.
 */
package io.polarshape.decoders.messages;
