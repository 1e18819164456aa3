/**
 * What the plain and the vector list decoder share: the pruned tree, the demapper, and the way in and out of a search.
 *
 * <p>Both keep their paths side by side in <em>rows</em>: an array holds {@code [position][lane]}, and a path is a lane.
 * Neither ever copies a path. A subtree reports the <em>origins</em> of its surviving paths, {@code origins[lane]} being
 * the lane that the path had before, and the parent reorders just the rows that it still needs.
 *
 * <p>Known bits are taken out before the search. The transform is linear, so their share of the code bits is a fixed
 * <em>coset</em>; with the LLRs' signs flipped by it, every known bit is a zero.
 */
package io.polarshape.decoders.list;
