package dev.igex.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.igex.reader.Diagnostics;
import dev.igex.testing.DxfSketch;
import dev.igex.testing.Outputs;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DxfMeshTest {
    private final DxfSketch dxf = new DxfSketch().variable("$INSUNITS", 70, 4);
    private final Diagnostics diagnostics = new Diagnostics();

    private FeModel model() {
        return FeModel.from(dxf.open(diagnostics), MeshOptions.DEFAULT);
    }

    private void square() {
        dxf.add("3DFACE", 8, "0", 11, 1.0, 12, 1.0, 22, 1.0, 13, 0.0, 23, 1.0);
    }

    @Test
    void placedFacesShareTheirCornersAndTakeTheInsertsLayer() {
        dxf.block("TILE", this::square).add("INSERT", 8, "Floor", 2, "TILE", 70, 3, 71, 2, 44, 1.0, 45, 1.0);
        FeModel model = model();
        assertThat(List.of(model.nodes().size(), model.elements().size())).containsExactly(12, 6);
        assertThat(model.sets())
                .extracting(NamedSet::name, set -> set.elements().size())
                .containsExactly(tuple("Floor", 6));
    }

    @Test
    void aRepeatedCornerMakesATriangleAndNoAreaMakesNothing() {
        dxf.add("3DFACE", 11, 1.0, 12, 1.0, 22, 1.0, 13, 1.0, 23, 1.0).add("3DFACE", 11, 1.0, 12, 2.0, 13, 3.0);
        assertThat(model().elements().topologies().toArray()).containsExactly(Topology.LTRIA.number());
        assertThat(Outputs.messages(diagnostics, FemCode.FACE_DROPPED)).hasSize(1);
    }

    @Test
    void polyfaceAndClosedPolygonMeshesGiveTheirFaces() {
        dxf.add("POLYLINE", 70, 64)
                .add("VERTEX", 70, 192, 30, 9.0)
                .add("VERTEX", 70, 192, 10, 1.0, 30, 9.0)
                .add("VERTEX", 70, 192, 20, 1.0, 30, 9.0)
                .add("VERTEX", 70, 128, 71, 1, 72, -2, 73, 3)
                .add("SEQEND");
        dxf.add("POLYLINE", 70, 16 + 32, 71, 2, 72, 3);
        IntStream.range(0, 6)
                .forEach(i -> dxf.add(
                        "VERTEX",
                        70,
                        64,
                        10,
                        i % 3 == 1 ? 1.0 : 0.0,
                        20,
                        i % 3 == 2 ? 1.0 : 0.0,
                        30,
                        i < 3 ? 0.0 : 1.0));
        assertThat(model().elements().topologies().toArray()).containsExactly(2, 5, 5, 5);
    }

    @Test
    void anExplosiveArrayIsRefused() {
        dxf.block("TILE", this::square).add("INSERT", 2, "TILE", 70, 30_000, 71, 30_000);
        assertThatThrownBy(this::model).hasMessageContaining("past the limit");
    }
}
