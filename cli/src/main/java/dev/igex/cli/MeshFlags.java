package dev.igex.cli;

import dev.igex.fem.MeshOptions;
import dev.igex.fem.PropertyType;
import dev.igex.fem.Table;
import dev.igex.fem.UnitSystem;
import dev.igex.reader.RealList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that read finite elements. */
final class MeshFlags {
    private static final String FILLS = " for the elements that have none.";
    private static final int SECTION_VALUES = 8;

    enum Units {
        si,
        mm,
        inch;

        UnitSystem system() {
            return this == si ? UnitSystem.SI : this == mm ? UnitSystem.MILLIMETRE : UnitSystem.INCH;
        }
    }

    @Option(
            names = "--units",
            paramLabel = "SYSTEM",
            order = 20,
            description =
                    "si (m, N), mm (mm, N) or inch (in, lbf). Default: the file's length unit. Values given below are in this system.")
    private @Nullable Units units;

    @Option(
            names = "--table-units",
            paramLabel = "SYSTEM",
            order = 21,
            description =
                    "si, mm or inch: what the file's materials and loads are really in. Default: si, as IGES demands.")
    private @Nullable Units tableUnits;

    @Option(names = "--young", paramLabel = "E", order = 22, description = "Young's modulus" + FILLS)
    private @Nullable Double young;

    @Option(names = "--poisson", paramLabel = "NU", order = 23, description = "Poisson's ratio" + FILLS)
    private @Nullable Double poisson;

    @Option(names = "--density", paramLabel = "RHO", order = 24, description = "Density" + FILLS)
    private @Nullable Double density;

    @Option(names = "--thickness", paramLabel = "T", order = 25, description = "Thickness" + FILLS)
    private @Nullable Double thickness;

    @Option(
            names = "--beam-section",
            paramLabel = "A,I1,I2,J",
            split = ",",
            hideParamSyntax = true,
            order = 26,
            description = "A cross-section" + FILLS)
    private double[] section = {};

    @Option(
            names = "--direction",
            paramLabel = "X,Y,Z",
            split = ",",
            hideParamSyntax = true,
            order = 27,
            description = "The y axis of beams, and the line of grounded springs and dampers, that have none.")
    private double[] direction = {};

    @Option(
            names = "--spring-stiffness",
            paramLabel = "K",
            order = 28,
            description = "The stiffness of springs, which IGES cannot hold.")
    private @Nullable Double stiffness;

    @Option(
            names = "--damping",
            paramLabel = "C",
            order = 29,
            description = "The coefficient of dampers, which IGES cannot hold.")
    private @Nullable Double damping;

    @Option(
            names = "--point-mass",
            paramLabel = "M",
            order = 30,
            description = "The mass of mass elements that have none.")
    private @Nullable Double mass;

    MeshOptions options(Job job) {
        Map<PropertyType, Table> supplied = new EnumMap<>(PropertyType.class);
        supply(job, supplied, PropertyType.YOUNGS_MODULUS, young);
        supply(job, supplied, PropertyType.DENSITY, density);
        supply(job, supplied, PropertyType.THICKNESS, thickness);
        supply(job, supplied, PropertyType.SPRING_STIFFNESS, stiffness);
        supply(job, supplied, PropertyType.DAMPING, damping);
        supply(job, supplied, PropertyType.NON_STRUCTURAL_MASS, mass);
        if (poisson != null) {
            if (!(poisson > -1 && poisson < 0.5)) {
                throw job.usage("--poisson is " + poisson + ", expected a ratio above -1 and below 0.5");
            }
            supplied.put(PropertyType.POISSONS_RATIO, Table.constant(poisson));
        }
        if (section.length > 0) {
            if (section.length != 4 || !Arrays.stream(section).allMatch(MeshFlags::isPositive)) {
                throw job.usage("--beam-section takes four positive numbers: A,I1,I2,J");
            }
            supplied.put(
                    PropertyType.BEAM_SECTION,
                    Table.constant(Arrays.copyOf(
                            new double[] {section[0], section[1], section[2], 0, section[3]}, SECTION_VALUES)));
        }
        if (direction.length > 0) {
            if (direction.length != 3
                    || !isPositive(RealList.of(direction).vector(0).length())) {
                throw job.usage("--direction takes three numbers that are not all zero: X,Y,Z");
            }
            supplied.put(PropertyType.MATERIAL_DIRECTION, Table.constant(direction));
        }
        return new MeshOptions(
                Optional.ofNullable(units).map(Units::system),
                Optional.ofNullable(tableUnits).map(Units::system),
                supplied);
    }

    private static void supply(Job job, Map<PropertyType, Table> supplied, PropertyType type, @Nullable Double value) {
        if (value != null) {
            if (!isPositive(value)) {
                throw job.usage(type.title() + " is " + value + ", expected a positive number");
            }
            supplied.put(type, Table.constant(value));
        }
    }

    private static boolean isPositive(double value) {
        return value > 0 && Double.isFinite(value);
    }
}
