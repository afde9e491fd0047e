package dev.igex.reports;

import dev.igex.reader.InputException;
import dev.igex.reader.Location;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.internal.Words;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all, so that a failure leaves an earlier one untouched. */
public final class OutputFile {
    /** What goes into a file. */
    public interface Content {
        /** Writes to a stream and leaves it open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    /**
     * Writes beside the target and then renames.
     *
     * @throws InputException with {@link ReaderCode#UNWRITABLE} if the file cannot be written
     */
    public static void write(Path target, Content content) {
        try {
            if (Files.isDirectory(target)) {
                throw new IOException("it is a folder");
            }
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                copy(content, target);
            } else {
                replace(Files.exists(target) ? target.toRealPath() : target, content);
            }
        } catch (IOException e) {
            throw unwritable(target.toString(), e);
        }
    }

    /** Words an I/O failure as a finding on the named output. */
    public static InputException unwritable(String name, IOException cause) {
        return new InputException(
                ReaderCode.UNWRITABLE, Location.of(name), "cannot be written: " + Words.reason(cause));
    }

    /** Returns whether a file is one that was being written when igex was killed outright. */
    public static boolean isPartial(Path file) {
        return String.valueOf(file.getFileName()).matches("\\.igex-\\p{XDigit}+\\.part");
    }

    private static void replace(Path target, Content content) throws IOException {
        Path partial = target.resolveSibling(
                ".igex-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        Thread onInterrupt = new Thread(() -> partial.toFile().delete());
        try {
            Runtime.getRuntime().addShutdownHook(onInterrupt);
            copy(content, partial, StandardOpenOption.CREATE_NEW);
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            partial.toFile().delete();
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        }
    }

    private static void copy(Content content, Path path, StandardOpenOption... options) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path, options))) {
            content.writeTo(out);
        }
    }
}
