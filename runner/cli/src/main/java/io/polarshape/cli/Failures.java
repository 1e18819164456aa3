package io.polarshape.cli;

import io.polarshape.api.SettingException;
import io.polarshape.engine.InputException;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.TextFiles;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.Origin;
import io.polarshape.engine.plugin.PluginFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user why a command failed, and gives the exit status. Only a fault in polarshape shows a stack trace. */
final class Failures {
    private static final String TRACE_PROPERTY = "polarshape.trace";
    private static final int MAX_CAUSES = 50;

    private Failures() {}

    static int reportUsage(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        CommandSpec spec = command.getCommandSpec();
        String message = failure.getMessage();
        if (failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String first = unmatched.getUnmatched().get(0);
            if (first.startsWith("-")) {
                Set<String> options = spec.optionsMap().keySet();
                message += Suggestions.didYouMean(first.split("=", 2)[0], options);
            } else if (spec.parent() == null) {
                message =
                        Suggestions.unknown("command", first, spec.subcommands().keySet());
            }
        } else if (spec.parent() == null
                && command.getParseResult() != null
                && !command.getParseResult().hasSubcommand()) {
            command.usage(System.err);
            return ExitCode.USAGE;
        }
        System.err.println(message);
        System.err.println("See: " + spec.qualifiedName() + " --help");
        return ExitCode.USAGE;
    }

    static int report(Throwable failure, CommandLine program) {
        if (Boolean.getBoolean(TRACE_PROPERTY)) {
            failure.printStackTrace();
        }
        // A failure in a worker thread arrives wrapped.
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
        Optional<Catalog> catalog = loadedCatalog(program);
        Optional<Origin> jar = catalog.flatMap(loaded -> loaded.blame(failure));
        for (Throwable cause : causes) {
            if (cause instanceof InputException) {
                return print(ExitCode.USAGE, cause.getMessage());
            } else if (cause instanceof SettingException refusal) {
                return print(ExitCode.USAGE, jar.map(name -> name + ": ").orElse("") + InputException.words(refusal));
            } else if (cause instanceof OutOfMemoryError) {
                long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
                return print(
                        ExitCode.SOFTWARE,
                        "out of memory in a heap of " + mebibytes + " MiB; use fewer threads, or give Java more, as in"
                                + " JAVA_OPTS=-Xmx" + 2 * mebibytes + "m");
            }
        }
        Optional<Throwable> named =
                causes.stream().filter(PluginFailure.class::isInstance).findFirst();
        if (named.isPresent() || jar.isPresent()) {
            String message = named.map(Throwable::getMessage)
                    .orElseGet(() ->
                            jar.orElseThrow() + ": a plugin in this jar failed: " + PluginFailure.describe(failure));
            boolean thrown = named.map(Throwable::getCause).isPresent() || named.isEmpty();
            return print(ExitCode.SOFTWARE, message + (thrown ? where(causes.get(causes.size() - 1)) : ""));
        }
        return causes.stream()
                .filter(cause -> cause instanceof IOException || cause instanceof UncheckedIOException)
                .findFirst()
                .map(cause -> print(ExitCode.SOFTWARE, fileFailure(cause)))
                .orElseGet(() -> internal(failure, catalog.map(Catalog::jars).orElse(List.of())));
    }

    private static Optional<Catalog> loadedCatalog(CommandLine program) {
        return program.getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().mixins().values().stream())
                .map(CommandSpec::userObject)
                .filter(CommonOptions.class::isInstance)
                .flatMap(options -> ((CommonOptions) options).loadedCatalog().stream())
                .findFirst();
    }

    /** The plugin's own line, which its author needs. */
    private static String where(Throwable cause) {
        return Stream.of(cause.getStackTrace())
                        .filter(frame -> !frame.getClassName().matches("(java|jdk|sun)\\..*"))
                        .findFirst()
                        .map(frame -> " (in " + frame.getClassName() + "." + frame.getMethodName() + ", line "
                                + frame.getLineNumber() + ")")
                        .orElse("")
                + System.lineSeparator() + "For the whole trace, set JAVA_OPTS=-D" + TRACE_PROPERTY + "=true";
    }

    private static String fileFailure(Throwable failure) {
        if (failure instanceof UncheckedIOException unchecked) {
            IOException cause = Objects.requireNonNull(unchecked.getCause());
            return cause.toString().equals(unchecked.getMessage())
                    ? fileFailure(cause)
                    : String.valueOf(unchecked.getMessage());
        }
        String file = failure instanceof FileSystemException system ? system.getFile() + ": " : "";
        return file + TextFiles.reason((IOException) failure);
    }

    private static int internal(Throwable failure, List<Path> droppedIn) {
        System.err.println("polarshape " + Origin.programVersion() + " failed. Please report this, with the input:");
        failure.printStackTrace();
        if (!droppedIn.isEmpty()) {
            System.err.println("A plugin's wrong result may be the cause: try check-plugin on " + droppedIn);
        }
        return ExitCode.SOFTWARE;
    }

    private static int print(int status, @Nullable String message) {
        System.err.println(message);
        return status;
    }
}
