/** What every LDPC code shares: a frame of one or more code blocks, with its encoder and its decoder. */
package io.polarshape.codes.ldpc;
