/** Owns charts, and their drawing as SVG, PNG and pgfplots source. It knows nothing of codes. */
package io.polarshape.engine.output.plot;
