/**
 * Owns the signal chain, for any modem. {@code Link} is the whole of it, {@code DesignedScheme} is what it runs, and
 * {@code SavedCode} is that as a file. Each built-in modem has a package in here.
 *
 * <pre>
 * data ─▶ TransmitterEnd ─▶ points ─▶ Channel ─▶ outputs ─▶ ReceiverEnd ─▶ data, passed
 * </pre>
 */
package io.polarshape.engine.modem;
