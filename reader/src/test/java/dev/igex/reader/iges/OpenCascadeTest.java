package dev.igex.reader.iges;

import static org.assertj.core.api.Assertions.assertThat;

import dev.igex.reader.Diagnostics;
import dev.igex.testing.Outputs;
import dev.igex.testing.Programs;
import dev.igex.testing.Samples;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag(Programs.TAG)
class OpenCascadeTest {
    @ParameterizedTest
    @EnumSource
    void loadsTheCleanCopyOfAMessyFile(PhysicalForm via, @TempDir Path dir) {
        String messy = "header: x\n"
                + Samples.trolley()
                        .asText()
                        .replace("308,0,4HDECK,1,", "308,0.,4HDECK,1.,")
                        .replace("\n", " \r\n\r\n")
                        .replaceAll("(?m)^.{72}T.*", "");
        byte[] stored = Outputs.bytes(out -> IgesWriter.convert((IgesFile) Outputs.open(messy), via, out));
        Outputs.save(
                dir.resolve("clean.igs"),
                out -> IgesWriter.convert((IgesFile) Outputs.open(stored, new Diagnostics()), PhysicalForm.ASCII, out));
        String log = Programs.run(
                dir,
                "occt-draw",
                "-b",
                "-c",
                "pload XSDRAW; xnorm IGES; xload clean.igs; puts [listtypes xst-model-all]; data c");
        assertThat(log)
                .contains("Model : " + Samples.trolley().size() + " Entities")
                .doesNotContain("F:");
    }
}
