/** Measures the rate loss of distribution matchers, and reports it. */
package io.polarshape.engine.rateloss;
