/**
 * The rules that every plugin must keep. Authors extend {@link io.polarshape.testkit.PluginContract};
 * {@code polarshape check-plugin} runs the same rules with no JUnit.
 */
package io.polarshape.testkit;
