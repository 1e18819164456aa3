package io.polarshape.engine.plugin;

import com.google.common.base.Throwables;
import io.polarshape.api.Plugin;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;

/** A plugin threw something other than a refusal of its settings, or broke a rule. The message names it. */
public final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public PluginFailure(PluginType plugin, Throwable cause) {
        super(plugin.origin() + ": the " + plugin + " failed: " + describe(cause), cause);
    }

    /** Stops a faulty answer where it arises, before it can turn into a wrong curve. */
    public PluginFailure(Scheme scheme, Kind kind, String fault) {
        super("the " + kind.key() + " \"" + scheme.plugin(kind).type() + "\" gave a faulty answer for the scheme \""
                + scheme.label() + "\": " + fault + "; check its jar with check-plugin");
    }

    /** The deepest cause of a failure on one line, with advice where the kind of failure tells what to do. */
    public static String describe(Throwable failure) {
        Throwable cause = Throwables.getRootCause(failure);
        String message = String.valueOf(cause.getMessage()).replace('/', '.');
        boolean missingClass = cause instanceof ClassNotFoundException || cause instanceof NoClassDefFoundError;
        if ((missingClass || cause instanceof IncompatibleClassChangeError)
                && message.contains(Plugin.class.getPackageName())) {
            return "it was built for another version of the API, probably a newer one (" + cause
                    + "); update polarshape, or build the plugin against this version";
        } else if (missingClass) {
            return "it needs the class " + message + "; put the jar of that library beside it";
        }
        return cause.toString();
    }
}
