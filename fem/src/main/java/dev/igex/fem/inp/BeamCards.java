package dev.igex.fem.inp;

import dev.igex.fem.FemCode;
import dev.igex.fem.PropertyType;
import dev.igex.fem.Section;
import dev.igex.fem.internal.BeamSection;
import dev.igex.fem.internal.Deck;
import dev.igex.fem.internal.Elasticity;
import dev.igex.reader.InputException;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.RealList;
import dev.igex.reader.Vec3;
import dev.igex.reader.internal.Numbers;
import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes a beam section. The solver's direction 1 is the beam's y axis, and its direction 2 the z axis. */
final class BeamCards {
    private static final double SAME = 1e-3;
    private static final double TORSION_TOLERANCE = 0.02;
    private static final Map<String, String> RELEASES =
            Map.of("4", "T", "5", "M1", "6", "M2", "45", "M1-T", "46", "M2-T", "56", "M1-M2", "456", "ALLM");

    private final Deck deck;
    private final Deck.Block block;
    private final Section section;
    private final BeamSection beam;
    private final Keywords out;

    BeamCards(Deck deck, Deck.Block block, Keywords out) {
        this.deck = deck;
        this.block = block;
        this.out = out;
        section = block.section();
        beam = BeamSection.at(section, 0.5);
    }

    void write(boolean abaqus, String elset, MaterialCards materials) throws IOException {
        if (BeamSection.isTapered(section)) {
            deck.warn(FemCode.STIFFNESS_DIFFERS, "a tapered beam is written with the mean of its end sections");
        }
        if (beam.warping() != 0) {
            deck.warn(ReaderCode.NOT_HELD, "the deck's beams do not resist warping; the workbook has the constant");
        }
        Vec3 centroid = BeamSection.neutralAxis(section, 0)
                .plus(BeamSection.neutralAxis(section, 1))
                .times(0.5);
        Vec3 shearCentre = BeamSection.shearCentre(section, 0)
                .plus(BeamSection.shearCentre(section, 1))
                .times(0.5);
        if (abaqus) {
            if (BeamSection.neutralAxis(section, 0)
                            .minus(centroid.across(block.axes().x()))
                            .length()
                    > SAME * Math.sqrt(beam.area())) {
                deck.warn(
                        FemCode.STIFFNESS_DIFFERS,
                        "in Abaqus a beam has one offset, across its axis; wrote the mean of its ends'");
            }
            general(elset, block.axes().components(centroid), block.axes().components(shearCentre));
        } else {
            if (!shearCentre.equals(centroid)) {
                deck.warn(FemCode.STIFFNESS_DIFFERS, "in CalculiX a beam's shear centre lies on its neutral axis");
            }
            rectangle(elset, materials);
        }
    }

    private void general(String elset, Vec3 centroid, Vec3 shearCentre) throws IOException {
        Elasticity elasticity = Elasticity.of(section).orElseThrow();
        out.keyword("BEAM GENERAL SECTION" + elset + ", SECTION=GENERAL"
                + section.get(PropertyType.DENSITY)
                        .map(density -> ", DENSITY=" + Keywords.number(density.cold(0)))
                        .orElse(""));
        out.reals(beam.area(), beam.i2(), beam.i12(), beam.i1(), beam.torsion());
        out.vectors(block.axes().y());
        for (int row = 0; row < elasticity.rows().size(); row++) {
            double temperature = elasticity.temperatures().size() == 0
                    ? 0
                    : elasticity.temperatures().get(row);
            out.reals(
                    elasticity.young(row),
                    elasticity.shear(row),
                    section.get(PropertyType.THERMAL_EXPANSION)
                            .map(table -> table.at(temperature, 0))
                            .orElse(0.0),
                    temperature);
        }
        if (section.get(PropertyType.OFFSETS).isPresent()) {
            out.keyword("CENTROID");
            out.reals(centroid.y(), centroid.z());
            out.keyword("SHEAR CENTER");
            out.reals(shearCentre.y(), shearCentre.z());
        }
        if (beam.shearY() > 0 && beam.shearZ() > 0) {
            out.keyword("TRANSVERSE SHEAR STIFFNESS");
            out.reals(
                    beam.shearZ() * beam.area() * elasticity.shear(0),
                    beam.shearY() * beam.area() * elasticity.shear(0));
        }
        deck.omit(section, PropertyType.THERMAL_CONDUCTIVITY, PropertyType.HEAT_CAPACITY);
        for (int end = 0; end < 2; end++) {
            String released = BeamSection.released(section, end, block.axes()).orElse("");
            if (RELEASES.containsKey(released)) {
                out.keyword("RELEASE");
                out.out.line(
                        elset.substring(elset.indexOf('=') + 1) + ", S" + (end + 1) + ", " + RELEASES.get(released));
            } else if (!released.isEmpty()) {
                deck.warn(
                        FemCode.STIFFNESS_DIFFERS,
                        "Abaqus releases only moments; left out the release of freedoms " + released
                                + " at a beam's end");
            }
        }
    }

    /**
     * CalculiX expands beams into bricks and so has no general section. A rectangle with the same radii of gyration, of a
     * material scaled by the ratio of the areas, has the same axial and bending stiffness and the same mass.
     */
    private void rectangle(String elset, MaterialCards materials) throws IOException {
        double angle = beam.i12() == 0 ? 0 : Math.atan2(2 * beam.i12(), beam.i1() - beam.i2()) / 2;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        double first = beam.i1() * cos * cos + beam.i2() * sin * sin + 2 * beam.i12() * sin * cos;
        double second = beam.i1() + beam.i2() - first;
        if (second <= 0) {
            throw new InputException(
                    FemCode.BAD_TABLE,
                    deck.model().location(),
                    "a beam section's product of inertia is larger than its second moments allow");
        }
        Vec3 one = block.axes().y().times(cos).plus(block.axes().z().times(sin));

        double depth = Math.sqrt(12 * first / beam.area());
        double width = Math.sqrt(12 * second / beam.area());
        double factor = beam.area() / depth / width;
        if (Math.abs(factor - 1) > SAME) {
            deck.note(
                    FemCode.ASSUMED,
                    "beams are rectangles of equal axial and bending stiffness, so their displacements hold but their stresses do not");
        }
        Elasticity given = Elasticity.of(section).orElseThrow();
        // The joints that hold an offset beam keep its section from contracting, which would stiffen it by a tenth.
        boolean held = BeamSection.neutralAxis(section, 0).length()
                        + BeamSection.neutralAxis(section, 1).length()
                > 0;
        Elasticity elasticity = !held
                ? given
                : new Elasticity(
                        Elasticity.Kind.ISOTROPIC,
                        given.temperatures(),
                        IntStream.range(0, given.rows().size())
                                .mapToObj(row -> RealList.of(given.young(row), 0))
                                .toList());
        double torsion = elasticity.shear(0) / given.shear(0) * (beam.i1() + beam.i2()) / beam.torsion();
        if (Math.abs(torsion - 1) > TORSION_TOLERANCE) {
            deck.warn(
                    FemCode.STIFFNESS_DIFFERS,
                    "CalculiX has no torsion constant; if beams twist, they are "
                            + (beam.torsion() > 0
                                    ? "up to " + Numbers.plain(Numbers.round(torsion, 3)) + " times as stiff as"
                                    : "stiffer than")
                            + " the file says");
        }

        out.keyword("BEAM SECTION" + elset + ", MATERIAL="
                + materials.use(section, elasticity, Math.abs(factor - 1) > SAME ? factor : 1) + ", SECTION=RECT");
        out.reals(Numbers.round(depth, 12), Numbers.round(width, 12));
        out.vectors(one);
    }
}
