/**
 * The 5G polar code of 3GPP TS 38.212, whose clauses the comments cite.
 *
 * <pre>
 * A inputs ─ ControlFrame ─ one or two of: CRC ─ PolarBlock ─ polar transform ─ PolarRateMatching ─ G bits
 * </pre>
 *
 * Those three classes only work out where each bit goes. {@code NrPolarEncoder} and {@code NrPolarDecoder} move the bits.
 */
package io.polarshape.codes.nrpolar;
