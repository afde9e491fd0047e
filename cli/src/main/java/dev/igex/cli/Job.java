package dev.igex.cli;

import static java.util.Objects.requireNonNull;

import dev.igex.reader.Diagnostics;
import dev.igex.reader.Document;
import dev.igex.reader.InputException;
import dev.igex.reader.LengthUnit;
import dev.igex.reader.Location;
import dev.igex.reader.NothingToDoException;
import dev.igex.reader.OptionException;
import dev.igex.reader.ReadOptions;
import dev.igex.reader.Severity;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reports.OutputFile;
import dev.igex.reports.internal.Failures;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command shares: reading options, messages and the exit code. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        optionListHeading = "%nOptions:%n")
abstract class Job implements Callable<Integer> {
    static final String STANDARD_STREAM = "-";

    private static final int LAST = 100;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = LAST,
            description = "The input's code page, such as windows-1251 or Shift_JIS. Default: UTF-8, else Latin-1.")
    private @Nullable Charset encoding;

    @Option(
            names = "--source-units",
            paramLabel = "UNIT",
            order = LAST + 1,
            description = "The input's length unit (mm, cm, m, inch, ft...), where its header is wrong.")
    private @Nullable String sourceUnits;

    @Option(names = "--lenient", order = LAST + 2, description = "Skip damaged entities, name each, and carry on.")
    private boolean lenient;

    @Option(names = "--strict", order = LAST + 3, description = "Exit with 1 if there are warnings.")
    private boolean strict;

    @Option(names = "--debug", order = LAST + 4, description = "Show a stack trace on failure.")
    private boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = LAST + 5,
            description = "Show this help.")
    @SuppressWarnings("UnusedVariable") // Read by picocli.
    private boolean help;

    @Spec
    private @Nullable CommandSpec spec;

    private @Nullable Console console;
    private Diagnostics diagnostics = new Diagnostics();

    /** Does the work and returns the exit code. */
    abstract int run() throws IOException;

    final Job on(Console streams) {
        console = streams;
        return this;
    }

    final Console console() {
        return requireNonNull(console);
    }

    final Diagnostics diagnostics() {
        return diagnostics;
    }

    final boolean isStrict() {
        return strict;
    }

    final Diagnostics.OnDamage onDamage() {
        return lenient ? Diagnostics.OnDamage.SKIP : Diagnostics.OnDamage.STOP;
    }

    final ReadOptions readOptions() {
        return new ReadOptions(
                Optional.ofNullable(encoding),
                Optional.ofNullable(sourceUnits)
                        .map(name -> LengthUnit.named(name)
                                .orElseThrow(() -> usage("--source-units is " + name + ", expected one of "
                                        + Arrays.stream(LengthUnit.values())
                                                .map(LengthUnit::symbol)
                                                .collect(Collectors.joining(", "))))));
    }

    final Document open(Path file) {
        return open(file, diagnostics);
    }

    final Document open(Path file, Diagnostics findings) {
        return file.toString().equals(STANDARD_STREAM)
                ? Document.read(console().in(), "stdin", readOptions(), findings)
                : Document.open(file, readOptions(), findings);
    }

    final IgesFile openIges(Path file) {
        Document document = open(file);
        if (document instanceof IgesFile iges) {
            return iges;
        }
        throw new NothingToDoException(document, "IGES entities, since it is DXF");
    }

    final ParameterException usage(String message) {
        return new ParameterException(requireNonNull(spec).commandLine(), message);
    }

    @Override
    public final Integer call() {
        diagnostics = new Diagnostics(onDamage());
        try {
            int status = run();
            Messages.print(diagnostics, console().err());
            return status == Exit.DONE && strict && diagnostics.count(Severity.WARNING) > 0 ? Exit.FINDINGS : status;
        } catch (ParameterException e) {
            throw e;
        } catch (OptionException e) {
            throw usage(String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            InputException failure = e instanceof IOException io
                    ? OutputFile.unwritable("standard output", io)
                    : Failures.explain(e, Location.NOWHERE);
            Messages.print(diagnostics, console().err());
            Messages.print(failure.diagnostic(), console().err());
            if (debug) {
                e.printStackTrace(console().err());
            }
            return failure instanceof NothingToDoException ? Exit.NOTHING_TO_DO : Exit.FAILED;
        }
    }
}
