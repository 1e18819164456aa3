/**
 * The built-in modem {@code multilevel}: multilevel polar coding with any shaper, decoder and construction. It is the only
 * part of the engine that knows the polar types, and like any other plugin it uses nothing of polarshape but the API.
 *
 * <pre>
 * MultilevelTransmitter:  data ─ CRC ─ Shaper ─ polar transform ─ Mapping ─ points
 * MultilevelReceiver:     log-likelihoods ─ Decoder across all levels ─ checks ─ data
 * </pre>
 */
package io.polarshape.engine.modem.multilevel;
