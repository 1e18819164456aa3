package io.polarshape.cli;

import io.polarshape.engine.plugin.Origin;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The {@code polarshape} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        // Over ssh a stale DISPLAY would stop Java 2D, which needs no screen here.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
        System.exit(execute(args));
    }

    /** Runs a command, and gives its exit status. */
    static int execute(String... args) {
        CommandLine program = program(args.length > 0 ? args[0] : "");
        try {
            return program.execute(args);
        } catch (Error e) {
            return Failures.report(e, program);
        }
    }

    /** Inspecting a command's class takes time, so where the first argument names one, it is the only one added. */
    static CommandLine program(String firstArgument) {
        CommandLine program = new CommandLine(root());
        Map<String, Class<?>> commands = commands();
        boolean one = commands.containsKey(firstArgument) && !firstArgument.equals("help");
        commands.forEach((name, type) -> {
            if (!one || name.equals(firstArgument)) {
                program.addSubcommand(name, subcommand(type));
            }
        });
        return program.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8))
                .setParameterExceptionHandler((failure, arguments) -> Failures.reportUsage(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, program));
    }

    private static Map<String, Class<?>> commands() {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        commands.put("run", RunCommand.class);
        commands.put("check", CheckCommand.class);
        commands.put("design", DesignCommand.class);
        commands.put("optimize", OptimizeCommand.class);
        commands.put("capacity", CapacityCommand.class);
        commands.put("rate-loss", RateLossCommand.class);
        commands.put("encode", EncodeCommand.class);
        commands.put("decode", DecodeCommand.class);
        commands.put("merge", MergeCommand.class);
        commands.put("report", ReportCommand.class);
        commands.put("list", ListCommand.class);
        commands.put("schema", SchemaCommand.class);
        commands.put("new-plugin", NewPluginCommand.class);
        commands.put("check-plugin", CheckPluginCommand.class);
        commands.put("completion", CompletionCommand.class);
        commands.put("help", CommandLine.HelpCommand.class);
        return commands;
    }

    private static CommandSpec root() {
        CommandSpec root = CommandSpec.create()
                .name("polarshape")
                .version("polarshape " + Origin.programVersion())
                .addOption(helpOption())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Print the version.")
                        .build());
        root.usageMessage()
                .description("Designs, simulates and compares shaped polar-coded modulation.")
                .footer(
                        "",
                        "Exit status: 0 done, 2 bad input, 1 any other failure.",
                        "",
                        "Examples:",
                        "  polarshape run examples/ask8.yaml --out out/ask8",
                        "  polarshape run --help");
        return root;
    }

    /** A command with the options that all have. */
    private static CommandLine subcommand(Class<?> type) {
        CommandLine command = new CommandLine(type);
        CommandSpec spec = command.getCommandSpec();
        if (spec.findOption("--help") == null) {
            spec.addOption(helpOption());
        }
        if (spec.findOption("--plugins") == null) {
            spec.addMixin("common", CommandSpec.forAnnotatedObject(new CommonOptions()));
        }
        return command;
    }

    private static OptionSpec helpOption() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }
}
