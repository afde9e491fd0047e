package dev.igex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.igex.fem.FemCode;
import dev.igex.network.NetworkCode;
import dev.igex.reader.Code;
import dev.igex.reader.ReaderCode;
import dev.igex.reports.check.CheckCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The docs say what the code does. */
class DocsTest {
    private static final Path DOCS = Path.of("..", "docs");

    @Test
    void everyDiagnosticCodeIsListed() throws IOException {
        List<String> listed = Pattern.compile("(?m)^\\| `([a-z-]+)` \\|")
                .matcher(Files.readString(DOCS.resolve("diagnostics.md")))
                .results()
                .map(row -> row.group(1))
                .toList();
        assertThat(listed)
                .containsExactlyInAnyOrderElementsOf(Stream.<Code[]>of(
                                ReaderCode.values(), FemCode.values(), NetworkCode.values(), CheckCode.values())
                        .flatMap(Arrays::stream)
                        .map(Code::id)
                        .toList());
    }
}
