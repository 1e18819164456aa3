/**
 * The nine kinds of plugin, and the values that pass between them. Start at {@link io.polarshape.api.Plugin}.
 *
 * <p>A {@link io.polarshape.api.Modem} turns data into points of a {@link io.polarshape.api.Constellation}. A
 * {@link io.polarshape.api.Channel} turns those into log-likelihoods, and the modem turns them back into data.
 *
 * <p>The other kinds are parts that a modem may use. In the built-in multilevel modem, data passes the
 * {@link io.polarshape.api.Crc}, a {@link io.polarshape.api.Shaper} (perhaps with a {@link io.polarshape.api.Matcher}),
 * the polar transform and a {@link io.polarshape.api.Labeling}, and comes back through a
 * {@link io.polarshape.api.Decoder}. A {@link io.polarshape.api.Construction} ranks the bit channels beforehand.
 *
 * <h2>Conventions</h2>
 *
 * <ul>
 *   <li>A multilevel code has m <em>levels</em> of N bits. Bit i of level l has the index {@code l * N + i}, which is also the
 *       order of decoding. Each level is sent as x = u·F<sup>⊗n</sup> in natural order.
 *   <li>A <em>point</em> is an index into the constellation. A <em>word</em> is the m code bits of one position, level
 *       l in bit l.
 *   <li>Bit strings are packed into {@code long[]}, as {@link io.polarshape.api.Bits} describes.
 *   <li>Logarithms of probabilities are natural. Entropies and rates are in bits. An LLR is ln P(0)/P(1).
 *   <li>The SNR is E[|X|²] over the noise variance, which for complex points is the total of both dimensions.
 *   <li>No argument or result is ever null. Arrays that a record holds are shared, not copied: never change them.
 *   <li>A plugin is immutable and serves all threads, unless its interface says otherwise. Its results depend on its
 *       arguments alone. Use {@link java.lang.StrictMath} for transcendental functions, since {@link java.lang.Math}
 *       may differ between processors.
 * </ul>
 *
 * <h2>Compatibility</h2>
 *
 * <p>A jar built against one release works in every later one. Types and members are never removed or changed, and an
 * interface that plugins implement gains only default methods. A release that adds anything raises
 * {@link io.polarshape.api.Plugin#API_VERSION}.
 */
package io.polarshape.api;
