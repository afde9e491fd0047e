package dev.igex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A run of igex inside the test's process.
 *
 * @param status its exit code
 * @param out what it wrote to standard output
 * @param err what it wrote to standard error
 */
record Run(int status, String out, String err) {
    static final Path FIXTURES = Path.of("..", "fixtures");

    static Run igex(Object... arguments) {
        return piping(new byte[0], arguments);
    }

    static Run piping(byte[] input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
                new ByteArrayInputStream(input),
                out,
                err);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    static Path fixture(String name) {
        return FIXTURES.resolve(name);
    }

    /** Requires an exit code. */
    Run exits(int expected) {
        assertThat(status).as(err).isEqualTo(expected);
        return this;
    }
}
