package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNullElse;

import io.github.tandemsolver.formats.api.InputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The entry point. */
@Command(
        name = "tandem",
        description = "Plans pickup-and-delivery routes with time windows.",
        versionProvider = Version.class,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:solved, or the plan is valid",
            "1:check found a violation",
            "2:bad input or usage",
            "3:the plan leaves requests unserved that are not optional",
            "70:a fault in Tandem",
            "130:stopped by Ctrl-C, but for a solve that has a plan"
        })
final class Tandem {
    private static final List<Class<?>> COMMANDS = List.of(
            SolveCommand.class,
            CheckCommand.class,
            GenerateCommand.class,
            OperatorsCommand.class,
            BenchmarkCommand.class,
            StudyCommand.class,
            IslandCommand.class,
            ServeCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the release.")
    boolean version;

    private Tandem() {}

    public static void main(String[] arguments) {
        // The cluster warns through the JDK's logging, which would add a line with the date.
        System.getProperties().putIfAbsent("java.util.logging.SimpleFormatter.format", "%5$s%6$s%n");
        Interruption.install();
        int code = ExitCode.INTERNAL_ERROR;
        try {
            code = commandLine(arguments).execute(arguments);
        } finally {
            Interruption.finished(code);
        }
        System.exit(code);
    }

    static CommandLine commandLine(String[] arguments) {
        CommandLine tandem = new CommandLine(new Tandem());
        for (Class<?> command : commandsFor(arguments)) {
            tandem.addSubcommand(command);
        }
        return tandem.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(110)
                .registerConverter(Duration.class, new DurationConverter())
                .registerConverter(Path.class, Tandem::toPath)
                .setParameterExceptionHandler(Tandem::explainUsage)
                .setExecutionStrategy(Tandem::runOrExplain);
    }

    /** Picocli reflects on each command that it is given, which loads classes that the one that runs has no use for. */
    private static List<Class<?>> commandsFor(String[] arguments) {
        for (Class<?> command : COMMANDS) {
            if (arguments.length > 0
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    /** Java has already replaced whatever the locale's encoding could not decode. */
    private static Path toPath(String name) {
        if (name.indexOf('\ufffd') >= 0) {
            throw new TypeConversionException("the name '" + name + "' is not in the system's encoding ("
                    + System.getProperty("native.encoding") + "); rename the file, or read it from standard input");
        }
        return Path.of(name);
    }

    private static int explainUsage(CommandLine.ParameterException fault, String[] arguments) {
        CommandLine command = fault.getCommandLine();
        command.getErr()
                .println(String.valueOf(fault.getMessage())
                        .replaceFirst("is not an? (int|long)$", "is not a whole number in range")
                        .replaceFirst("is not a double$", "is not a number"));
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, command.getErr());
        command.getErr().println("Maybe see: " + command.getCommandSpec().qualifiedName() + " --help");
        return ExitCode.BAD_INPUT;
    }

    private static int runOrExplain(CommandLine.ParseResult parsed) {
        PrintWriter err = parsed.commandSpec().commandLine().getErr();
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (CommandLine.ExecutionException wrapped) {
            return explain(requireNonNullElse(wrapped.getCause(), wrapped), err);
        } catch (Error fault) {
            // Left alone, the JVM would exit with the code of a violation.
            return explain(fault, err);
        } finally {
            err.flush();
        }
    }

    private static int explain(Throwable fault, PrintWriter err) {
        if (fault instanceof InputException || fault instanceof Interruption.TooEarly) {
            err.println(fault.getMessage());
            return fault instanceof InputException ? ExitCode.BAD_INPUT : ExitCode.INTERRUPTED;
        }
        // It comes wrapped from another thread.
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                err.println("The problem does not fit in memory.\nMaybe allow more, as in JAVA_OPTS=-Xmx8g.");
                return ExitCode.BAD_INPUT;
            }
        }
        fault.printStackTrace(err);
        return ExitCode.INTERNAL_ERROR;
    }
}
