/**
 * Soft-cancellation decoding (SCAN) of Fayyaz and Barry: belief propagation on the polar graph, in the order of SC.
 * {@code ScanTree} passes the messages of a level, and {@code ScanSearch} goes from level to level. {@code SoftScan}
 * gives the soft output.
 */
package io.polarshape.decoders.scan;
