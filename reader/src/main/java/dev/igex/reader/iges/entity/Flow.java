package dev.igex.reader.iges.entity;

import dev.igex.reader.IntList;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.Parameters;
import java.util.List;

/**
 * A flow (402 form 18, section 4.3.3.3.13), a piping flow (form 20) or a signal string (form 8).
 *
 * @param typeFlag 1 logical, 2 physical, 0 unspecified
 * @param functionFlag 1 electrical, 2 fluid, 0 unspecified
 * @param points connect points, connect nodes, groups of them, or external references
 * @param joins the wires, pipes and in-line parts
 * @param names its names
 * @param nameTemplates where the first name is drawn
 * @param continuations its branches, and last its main continuation or zero
 * @param properties its properties
 */
public record Flow(
        int typeFlag,
        int functionFlag,
        IntList points,
        IntList joins,
        List<String> names,
        IntList nameTemplates,
        IntList continuations,
        IntList properties) {
    public static final int TYPE = 402;
    public static final int ELECTRICAL = 1;
    public static final int FLUID = 2;

    private static final int SIGNAL_STRING = 8;
    private static final int FLOW = 18;
    private static final int PIPING = 20;

    /** Returns whether an entity is a flow of any of the three forms. */
    public static boolean is(IgesFile file, int entity) {
        if (!file.isOneOf(entity, TYPE)) {
            return false;
        }
        int form = file.form(entity);
        return form == FLOW || form == PIPING || form == SIGNAL_STRING;
    }

    public static Flow read(IgesFile file, int entity) {
        Parameters p = file.parameters(entity);
        if (file.form(entity) == SIGNAL_STRING) {
            return signalString(p);
        }
        p.skip(1);
        int associates = p.count("number of associated flows");
        int points = p.count("number of connect points");
        int joins = p.count("number of joins");
        int names = p.count("number of names");
        int templates = p.count("number of templates");
        int continuations = p.count("number of continuations");
        int typeFlag = p.integer("type flag");
        int functionFlag = file.form(entity) == PIPING ? FLUID : p.integer("function flag");
        p.skip(associates);
        return new Flow(
                typeFlag,
                functionFlag,
                p.pointers("connect point", points, ConnectPoint.TYPE, TYPE, ExternalReference.TYPE),
                // A pipe has a length and a valve a name, whereas a wire only shows a connection.
                functionFlag == ELECTRICAL ? p.displayPointers("join", joins) : p.pointers("join", joins),
                p.strings("name", names),
                p.displayPointers("name template", templates),
                p.pointers("continuation", continuations, TYPE, ExternalReference.TYPE),
                p.attachments().properties());
    }

    private static Flow signalString(Parameters p) {
        int nameCount = p.count("number of names");
        int nodes = p.count("number of connect nodes");
        int joins = p.count("number of schematic entities") + p.count("number of physical entities");
        List<String> names = p.strings("name", nameCount);
        return new Flow(
                0,
                ELECTRICAL,
                p.pointers("connect node", nodes, TYPE, ConnectPoint.TYPE),
                p.displayPointers("join", joins),
                names,
                IntList.EMPTY,
                IntList.EMPTY,
                p.attachments().properties());
    }
}
