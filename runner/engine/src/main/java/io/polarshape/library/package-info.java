/**
 * polarshape from Java: design or load a code, put frames and files through it, and simulate it.
 *
 * <pre>{@code
 * PolarCode code = Polarshape.create().load(Path.of("code.json"));
 * FrameCodec codec = code.newCodec();
 * double[] symbols = codec.encode(new byte[code.dataBits()]);
 * byte[] bits = codec.decode(symbols, 17).bits();
 * }</pre>
 *
 * <p>An SNR is E[|X|²] of the symbols really sent over the noise variance, in dB. For complex points that is the
 * variance of both dimensions together. No argument or result is null.
 *
 * <p>Within a major version, this package only gains classes and methods. The packages under
 * {@code io.polarshape.engine} are internal, and change without notice.
 */
package io.polarshape.library;
