/** Sparse parity checks: the graph, the part of it that a frame really uses, and how to solve it for the parity. */
package io.polarshape.codes.graph;
