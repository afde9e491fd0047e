package dev.igex.fem.inp;

import dev.igex.fem.FeModel;
import dev.igex.fem.NodalCase;
import dev.igex.fem.Step;
import dev.igex.fem.internal.Blocks;
import dev.igex.fem.internal.Deck;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.internal.Words;
import java.io.IOException;
import java.util.BitSet;

/** Writes the steps. Each replaces the loads and constraints of the one before, so that it stands alone. */
final class StepCards {
    private final Deck deck;
    private final FeModel model;
    private final boolean abaqus;
    private final Connections connections;
    private final Keywords out;
    private final BitSet connected;

    StepCards(Deck deck, boolean abaqus, Connections connections, Keywords out) {
        this.deck = deck;
        this.abaqus = abaqus;
        this.connections = connections;
        this.out = out;
        model = deck.model();
        connected = model.steps().isEmpty() ? new BitSet() : Blocks.nodesOf(model.elements(), behaviour -> true);
    }

    void write() throws IOException {
        boolean shared =
                model.steps().stream().map(Step::constraints).distinct().count() == 1;
        if (shared) {
            constraints("BOUNDARY", model.steps().get(0).constraints());
        }
        for (Step step : model.steps()) {
            out.comment("Step: " + step.name());
            out.keyword("STEP");
            out.keyword("STATIC");
            if (!shared) {
                constraints("BOUNDARY, OP=NEW", step.constraints());
            }
            loads(step.loads());
            out.keyword(abaqus ? "OUTPUT, FIELD, VARIABLE=PRESELECT" : "NODE FILE");
            if (!abaqus) {
                out.out.line("U, RF");
                out.keyword("EL FILE");
                out.out.line("S");
            }
            out.keyword("END STEP");
        }
    }

    private void constraints(String keyword, NodalCase held) throws IOException {
        out.comment(held.name().isEmpty() ? "" : "Constraints: " + held.name());
        out.keyword(keyword);
        for (int i = 0; i < held.size(); i++) {
            int node = held.nodes().get(i);
            for (int freedom = 0; freedom < NodalCase.FREEDOMS; freedom++) {
                // Holding a freedom that the node does not have changes nothing, but is an error to the solver.
                if (held.get(i, freedom) != 0 && connected.get(node) && connections.hasFreedom(node, freedom)) {
                    out.out
                            .put(model.nodes().id(node))
                            .put(", ")
                            .put(freedom + 1)
                            .put(", ")
                            .put(freedom + 1)
                            .end();
                }
            }
        }
        for (int id : connections.grounded().toArray()) {
            out.out.line(id + ", 1, 3");
        }
    }

    private void loads(NodalCase loads) throws IOException {
        out.keyword("CLOAD, OP=NEW");
        BitSet lost = new BitSet();
        for (int i = 0; i < loads.size(); i++) {
            int node = loads.nodes().get(i);
            for (int freedom = 0; freedom < NodalCase.FREEDOMS; freedom++) {
                if (loads.get(i, freedom) == 0) {
                    continue;
                }
                if (connected.get(node) && connections.hasFreedom(node, freedom)) {
                    out.out
                            .put(model.nodes().id(node))
                            .put(", ")
                            .put(freedom + 1)
                            .put(", ")
                            .line(Keywords.number(loads.get(i, freedom)));
                } else {
                    lost.set(node);
                }
            }
        }
        if (!lost.isEmpty()) {
            deck.warn(
                    ReaderCode.NOT_HELD,
                    "left out loads of " + Words.quote(loads.name())
                            + " that no element can carry, such as a moment on a solid, at nodes "
                            + Blocks.examples(
                                    lost.stream(),
                                    lost.cardinality(),
                                    model.nodes().ids()));
        }
    }
}
