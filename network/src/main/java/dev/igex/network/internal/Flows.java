package dev.igex.network.internal;

import dev.igex.network.View;
import dev.igex.reader.InputException;
import dev.igex.reader.IntList;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.Parameters;
import dev.igex.reader.iges.entity.ConnectPoint;
import dev.igex.reader.iges.entity.Flow;
import dev.igex.reader.iges.entity.Property;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Finds a file's flows, and peeks at their flags without decoding their lists. */
public final class Flows {
    private static final int COMPOSITE_CURVE = 102;
    private static final int FLOW = 18;
    private static final int PIPING = 20;
    private static final int COUNTS = 7;

    private Flows() {}

    static Set<View> views(IgesFile file) {
        Set<View> views = EnumSet.noneOf(View.class);
        peek(file, (form, p) -> View.ofFlag(p.integer("type flag")), views::add);
        return views;
    }

    /** Returns whether a file has a flow that says it carries a fluid. */
    public static boolean anyFluid(IgesFile file) {
        Set<Integer> functions = new HashSet<>();
        peek(
                file,
                (form, p) -> {
                    p.skip(1);
                    return form == PIPING ? Flow.FLUID : p.integer("function flag");
                },
                functions::add);
        return functions.contains(Flow.FLUID)
                || (functions.contains(0)
                        && file.entities(ConnectPoint.TYPE).stream().anyMatch(point -> isFluidPoint(file, point)));
    }

    private static <T> void peek(IgesFile file, BiFunction<Integer, Parameters, T> reader, Consumer<T> flags) {
        file.forEach(
                file.entities(Flow.TYPE),
                (source, entity) -> peek(source, entity, reader),
                (flag, entity) -> flag.ifPresent(flags));
    }

    private static <T> Optional<T> peek(IgesFile file, int entity, BiFunction<Integer, Parameters, T> reader) {
        try {
            int form = file.form(entity);
            if (form == FLOW || form == PIPING) {
                Parameters p = file.parameters(entity);
                p.skip(COUNTS);
                return Optional.of(reader.apply(form, p));
            }
        } catch (InputException e) {
            // Counting parts needs no flows, and building nets meets the damage again.
            file.diagnostics()
                    .note(ReaderCode.SKIPPED, e.diagnostic().location(), "cannot tell a damaged flow's view or kind");
        }
        return Optional.empty();
    }

    private static boolean isFluidPoint(IgesFile file, int point) {
        try {
            return file.isOneOf(point, ConnectPoint.TYPE)
                    && ConnectPoint.read(file, point).functionFlag() == Flow.FLUID;
        } catch (InputException e) {
            return false;
        }
    }

    /** A flow that does not say what it carries goes by its connect points. */
    static boolean isFluid(IgesFile file, Flow flow) {
        return flow.functionFlag() == Flow.FLUID
                || (flow.functionFlag() == 0 && flow.points().stream().anyMatch(point -> isFluidPoint(file, point)));
    }

    /** Returns the entities that may be flows. */
    static IntList candidates(IgesFile file) {
        return file.entities(Flow.TYPE, COMPOSITE_CURVE);
    }

    /** Reads a flow, or a composite curve of just two connect points as one (section 3.3.4). */
    static Optional<Flow> read(IgesFile file, int entity) {
        if (file.type(entity) == COMPOSITE_CURVE) {
            return link(file, entity);
        }
        return Flow.is(file, entity) ? Optional.of(Flow.read(file, entity)) : Optional.empty();
    }

    private static Optional<Flow> link(IgesFile file, int curve) {
        try {
            Parameters p = file.parameters(curve);
            IntList ends = p.count("number of curves") == 2 ? p.pointers("member", 2) : IntList.EMPTY;
            if (ends.isEmpty() || !ends.stream().allMatch(end -> file.isOneOf(end, ConnectPoint.TYPE))) {
                return Optional.empty();
            }
            IntList properties = p.attachments().properties();
            List<String> names = Property.find(file, properties, Property.NAME).map(name -> name.text(0)).stream()
                    .toList();
            return Optional.of(new Flow(0, 0, ends, IntList.EMPTY, names, IntList.EMPTY, IntList.EMPTY, properties));
        } catch (InputException e) {
            // Most composite curves are only geometry.
            file.diagnostics().doWithout(e);
            return Optional.empty();
        }
    }
}
