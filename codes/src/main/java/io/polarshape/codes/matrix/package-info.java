/** Any LDPC code, from a file with its parity-check matrix. */
package io.polarshape.codes.matrix;
