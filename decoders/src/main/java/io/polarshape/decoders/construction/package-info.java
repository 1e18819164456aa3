/** Code constructions: each ranks the bit channels of all levels together, with and without the channel's output. */
package io.polarshape.decoders.construction;
