/**
 * The built-in modem {@code bicm}: any binary code on any constellation, with or without probabilistic amplitude
 * shaping (PAS). Like any other plugin it uses nothing of polarshape but the API.
 *
 * <pre>
 * BicmTransmitter:  data ─ CRC ─ [Matcher] ─ Code ─ Placement ─ Mapping ─ points
 * BicmReceiver:     log-likelihoods ─ BitDemapper, with the prior ─ Code ─ [Matcher] ─ CRC ─ data
 * </pre>
 */
package io.polarshape.engine.modem.bicm;
