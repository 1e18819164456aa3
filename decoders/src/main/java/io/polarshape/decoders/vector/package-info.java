/**
 * The list decoder on the Vector API. It gives the bits of {@code io.polarshape.decoders.plain}, which is the place to
 * read the algorithm.
 *
 * <h2>Layout</h2>
 *
 * A row has at least 32 lanes, so that in bytes a list of 32 is one 256-bit register, and f and g fill their vectors at
 * every depth. A shorter list shares its row with other frames; a longer one spans several registers.
 *
 * <ul>
 *   <li>LLRs are bytes or shorts. A subtree of s bits has rows s to 2s − 1.
 *   <li>Code bits are bytes, 0 or −1, one row for each position. Words, origins and parity registers are bytes too.
 *   <li>Metrics and costs are one row of shorts.
 *   <li>For each register of bytes, a row of shorts has two: the even lanes, then the odd ones. Shifts and masks then
 *       turn one width into the other, with nothing crossing a register.
 * </ul>
 *
 * <p>A vector that the JIT cannot keep in a register is allocated, and is then slower than scalar code. So no vector is
 * held in a field or passed to a method of ours, which is why the byte and the short kernels cannot share code. And each
 * lane type has one shape only: a second one spoils the type profiles inside the Vector API, with the same result.
 */
package io.polarshape.decoders.vector;
