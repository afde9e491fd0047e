package dev.igex.network.internal;

import dev.igex.network.DesignOptions;
import dev.igex.network.NetworkCode;
import dev.igex.network.View;
import dev.igex.network.assembly.Assembly;
import dev.igex.network.assembly.Definition;
import dev.igex.network.assembly.Instance;
import dev.igex.reader.Location;
import dev.igex.reader.Transform;
import dev.igex.reader.dxf.DxfBlock;
import dev.igex.reader.dxf.DxfEntity;
import dev.igex.reader.dxf.DxfFile;
import dev.igex.reader.dxf.DxfInsert;
import dev.igex.reader.internal.Nesting;
import dev.igex.reader.internal.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Builds the assembly from a DXF drawing's inserts. Layers play no part: what is hidden or frozen still counts. */
public final class DxfAssemblyBuilder {
    private static final int CONSTANT = 2;

    /** A block with the attributes that all its inserts have. */
    private record Built(Definition definition, Map<String, String> constants) {}

    private final DxfFile file;
    private final AttributeRules rules;
    private final Map<String, Built> built = new HashMap<>();
    private final Nesting<DxfBlock> nesting = new Nesting<>();

    private DxfAssemblyBuilder(DxfFile file, DesignOptions options) {
        this.file = file;
        rules = new AttributeRules(options);
    }

    /** Builds the assembly of a drawing. */
    public static Assembly build(DxfFile file, DesignOptions options) {
        DxfAssemblyBuilder builder = new DxfAssemblyBuilder(file, options);
        Definition root = new Definition(
                file.fileName(), "", builder.instances(file.spaces(options.paperSpace())), Location.of(file.name()));
        if (!options.paperSpace()) {
            List<String> names = new ArrayList<>();
            file.spaces(true).get(1).forEach(DxfInsert.TYPE::equals, insert -> names.add(insert.text(2)));
            if (!names.isEmpty()) {
                file.diagnostics()
                        .note(
                                NetworkCode.EXCLUDED,
                                root.location(),
                                "left out " + Words.count(names.size(), "insert")
                                        + " in paper space; --paper-space counts them");
            }
        }
        builder.rules.noteUnused(file);
        return new Assembly(root, View.UNSPECIFIED, file.unit().metres() * 1000, List.of(file), List.of(file), false);
    }

    private List<Instance> instances(List<DxfBlock> blocks) {
        Siblings siblings = new Siblings();
        blocks.forEach(block -> block.forEach(DxfInsert.TYPE::equals, entity -> {
            DxfInsert insert = DxfInsert.of(file, entity);
            if (insert.block().filter(DxfBlock::isAnnotation).isPresent()) {
                return;
            }
            Built target = definition(insert);
            Map<String, String> fields = new LinkedHashMap<>();
            entity.children().forEach(attribute -> put(fields, attribute));
            target.constants().forEach(fields::putIfAbsent);
            Transform first = insert.placement(0);
            siblings.add(
                    target.definition(),
                    rules.sort(fields, List.of(), ""),
                    !fields.isEmpty() || target.definition().instances().isEmpty(),
                    insert.copies(),
                    insert.copies() == 1 ? copy -> first : insert::placement,
                    entity.location(),
                    List.of());
        }));
        return siblings.list();
    }

    /** A block may use one tag for several attributes. */
    private static void put(Map<String, String> fields, DxfEntity attribute) {
        fields.merge(
                attribute.text(2).strip(),
                attribute.shownText().strip(),
                (first, second) -> first.isEmpty() || first.equals(second)
                        ? second
                        : second.isEmpty() ? first : first + "; " + second);
    }

    private Built definition(DxfInsert insert) {
        String name = insert.entity().text(2).strip();
        Built known = built.get(name.toUpperCase(Locale.ROOT));
        if (known == null) {
            known = insert.block()
                    .filter(block -> block.external().isEmpty())
                    .map(block -> nesting.inside(block, block.name(), block.location(), () -> define(block)))
                    .orElseGet(() -> unresolved(insert, name));
            built.put(name.toUpperCase(Locale.ROOT), known);
        }
        return known;
    }

    private Built define(DxfBlock block) {
        Map<String, String> constants = new LinkedHashMap<>();
        block.forEach("ATTDEF"::equals, attribute -> {
            if ((attribute.integer(70) & CONSTANT) != 0) {
                put(constants, attribute);
            }
        });
        return new Built(new Definition(block.realName(), "", instances(List.of(block)), block.location()), constants);
    }

    private Built unresolved(DxfInsert insert, String name) {
        Optional<String> drawing = insert.block().flatMap(DxfBlock::external);
        file.diagnostics()
                .warn(
                        NetworkCode.MISSING_BLOCK,
                        insert.entity().location(),
                        "the block " + Words.quote(name)
                                + drawing.map(path -> " is the external drawing " + Words.oneLine(path))
                                        .orElse(" is not defined")
                                + "; listed it as one part");
        return new Built(
                new Definition(name, "", List.of(), insert.entity().location()),
                Map.of(
                        AttributeRules.UNRESOLVED,
                        drawing.filter(path -> !path.isEmpty()).orElse(name)));
    }
}
