/** The LDPC code of 5G, from 3GPP TS 38.212. */
package io.polarshape.codes.nrldpc;
