/**
 * Successive-cancellation flip decoding (Afisiadis, Balatsoukas-Stimming and Burg, arXiv 1412.5501). {@code FlipSearch}
 * runs SC on a batch, and {@code Retries} searches each frame whose word is refused.
 */
package io.polarshape.decoders.flip;
