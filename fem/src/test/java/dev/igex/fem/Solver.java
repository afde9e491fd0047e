package dev.igex.fem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.igex.reader.Diagnostics;
import dev.igex.reader.Vec3;
import dev.igex.testing.Outputs;
import dev.igex.testing.Programs;
import dev.igex.testing.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs CalculiX on a model's deck. */
final class Solver {
    private static final Pattern BLOCK = Pattern.compile("displacements .*\\n\\s*\\n((?: +\\d+ .*\\n)++)");

    private Solver() {}

    static FeModel model(Sketch sketch) {
        return FeModel.from(sketch.open(), MeshOptions.DEFAULT);
    }

    static String text(FeModel model, MeshFormat format) {
        return Outputs.text(out -> format.write(model, out, new Diagnostics()));
    }

    /** Returns each step's global displacements by node number. The deck only gains a request to print them. */
    static List<Map<Integer, Vec3>> solve(FeModel model, Path dir) throws IOException {
        Files.writeString(
                dir.resolve("job.inp"),
                text(model, MeshFormat.CALCULIX)
                        .replace("*END STEP", "*NODE PRINT, NSET=NALL, GLOBAL=YES\nU\n*END STEP"));
        assertThat(Programs.run(dir, "ccx", "job")).doesNotContain("*ERROR");
        return BLOCK.matcher(Files.readString(dir.resolve("job.dat")))
                .results()
                .map(block -> block.group(1)
                        .lines()
                        .map(line -> line.strip().split(" +"))
                        .collect(Collectors.toMap(
                                cells -> Integer.valueOf(cells[0]),
                                cells -> new Vec3(
                                        Double.parseDouble(cells[1]),
                                        Double.parseDouble(cells[2]),
                                        Double.parseDouble(cells[3])))))
                .toList();
    }
}
