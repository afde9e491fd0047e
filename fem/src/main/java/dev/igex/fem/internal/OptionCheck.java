package dev.igex.fem.internal;

import dev.igex.fem.FeModel;
import dev.igex.fem.FemCode;
import dev.igex.fem.MeshOptions;
import dev.igex.fem.PropertyType;
import dev.igex.fem.Section;
import dev.igex.reader.Document;
import dev.igex.reader.Location;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.internal.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** Catches options that did not do what the user will have meant. */
public final class OptionCheck {
    /** In pascals; diamond has 1.2e12. */
    private static final double STIFFEST_MODULUS = 2e12;

    private OptionCheck() {}

    /** Reports supplied values that no element took, and a modulus that the chosen units make impossible. */
    public static void report(FeModel model, MeshOptions options, Document document) {
        List<Section> sections = model.elements().sections();
        Location whole = Location.of(document.name());
        new TreeMap<>(options.supplied()).forEach((type, table) -> {
            if (sections.stream().noneMatch(section -> section.get(type).equals(Optional.of(table)))) {
                document.diagnostics()
                        .note(
                                ReaderCode.OPTION_UNUSED,
                                whole,
                                "the value given for " + type.title() + " was not used, since no element lacks one");
            }
        });
        if (options.tableUnits().isEmpty() && !options.supplied().containsKey(PropertyType.YOUNGS_MODULUS)) {
            return;
        }
        double pascals = model.units().kilograms() / model.units().length().metres();
        sections.stream()
                .mapToDouble(section -> section.value(PropertyType.YOUNGS_MODULUS))
                .filter(modulus -> modulus * pascals > STIFFEST_MODULUS)
                .max()
                .ifPresent(modulus -> document.diagnostics()
                        .warn(
                                FemCode.SUSPECT_MODULUS,
                                whole,
                                "Young's modulus comes to " + Numbers.brief(modulus) + " "
                                        + model.units().stress() + ", which is stiffer than any material"));
    }
}
