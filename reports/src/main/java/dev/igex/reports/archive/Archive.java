package dev.igex.reports.archive;

import dev.igex.reader.Diagnostics;
import dev.igex.reader.NothingToDoException;
import dev.igex.reader.OptionException;
import dev.igex.reader.ReadOptions;
import dev.igex.reports.Extraction;
import dev.igex.reports.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The extraction of many files. Each gets a folder that has its full name and mirrors its place, and the output folder
 * gets an index.
 *
 * @param folder the output folder
 * @param outcomes what became of each file, in the order of their names
 * @param others the files that are neither IGES nor DXF
 */
public record Archive(Path folder, List<Outcome> outcomes, List<Path> others) {
    /** The index as a page, in the output folder. */
    public static final String INDEX_PAGE = "index.html";

    /** The index as a workbook, in the output folder. */
    public static final String INDEX_WORKBOOK = "index.xlsx";

    /**
     * How every file is read and extracted.
     *
     * @param read about the bytes
     * @param onDamage whether damaged entities are skipped
     * @param extraction about the models
     */
    public record Options(ReadOptions read, Diagnostics.OnDamage onDamage, Extraction.Options extraction) {
        /** Takes every file as it is. */
        public static final Options DEFAULT =
                new Options(ReadOptions.DEFAULT, Diagnostics.OnDamage.STOP, Extraction.Options.DEFAULT);
    }

    /** Follows a run. */
    public interface Listener {
        /** Is called for each file as it finishes, from any thread but never from two at once. */
        void finished(Outcome outcome, int done, int total);
    }

    /**
     * Extracts files and folders in parallel, except what an earlier run left done and unchanged.
     *
     * @throws OptionException if the output folder is one of the inputs
     * @throws dev.igex.reader.InputException if there is no IGES or DXF file, or the index cannot be written
     */
    public static Archive extract(List<Path> inputs, Path folder, Options options, Listener listener) {
        if (inputs.stream().map(InputFiles::real).anyMatch(InputFiles.real(folder)::equals)) {
            throw new OptionException(folder + " is an input; give another folder for the output");
        }
        InputFiles files = InputFiles.find(inputs, Optional.of(folder), options.read());
        if (files.found().isEmpty()) {
            throw NothingToDoException.noFiles(inputs);
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw OutputFile.unwritable(folder.toString(), e);
        }
        List<Outcome> outcomes =
                new Workers(options, listener, files.found().size()).run(files.found(), folders(files.found(), folder));
        Archive archive = new Archive(folder, outcomes, files.others());
        new ArchiveIndex(archive).write();
        return archive;
    }

    /** Names differ in more than case, so that the output can be on any file system. */
    private static List<Path> folders(List<InputFiles.Entry> entries, Path folder) {
        Set<String> taken = new HashSet<>(Set.of(INDEX_PAGE, INDEX_WORKBOOK));
        List<Path> folders = new ArrayList<>();
        for (InputFiles.Entry entry : entries) {
            Path relative = entry.relative();
            for (int copy = 2; !taken.add(relative.toString().toLowerCase(Locale.ROOT)); copy++) {
                relative = entry.relative().resolveSibling(entry.relative().getFileName() + "~" + copy);
            }
            folders.add(folder.resolve(relative));
        }
        return folders;
    }

    /** Returns how many files ended in a status. */
    public long count(Outcome.Status status) {
        return outcomes.stream().filter(outcome -> outcome.status() == status).count();
    }
}
