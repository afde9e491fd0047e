package dev.igex.network.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.igex.network.Component;
import dev.igex.network.Join;
import dev.igex.network.Net;
import dev.igex.network.Network;
import dev.igex.network.Pin;
import dev.igex.network.Placement;
import dev.igex.network.Route;
import dev.igex.network.Symbol;
import dev.igex.network.Terminal;
import dev.igex.network.assembly.Attributes;
import dev.igex.reader.Vec3;
import dev.igex.reader.internal.Json;
import dev.igex.reader.internal.Numbers;
import dev.igex.reader.internal.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes everything that a flat network holds. Keys whose value would be empty are left out, except the basic ones. */
public final class JsonWriter {
    private final Network network;
    private final JsonGenerator json;

    private JsonWriter(Network network, JsonGenerator json) {
        this.network = network;
        this.json = json;
    }

    /** Writes a network and leaves the stream open. */
    public static void write(Network network, OutputStream out) throws IOException {
        try (JsonGenerator json = Json.open(out)) {
            new JsonWriter(network, json).document();
        }
    }

    private void document() throws IOException {
        json.writeStartObject();
        json.writeStringField("source", network.title());
        json.writeStringField("view", Words.of(network.view()));
        json.writeStringField("unit", network.unit().symbol());
        Json.records(
                json,
                "components",
                network.components(),
                (part, component) -> new JsonWriter(network, part).component(component));
        json.writeArrayFieldStart("definitions");
        for (Symbol symbol : network.definitions()) {
            json.writeStartObject();
            part(symbol.name(), symbol.attributes(), symbol.pins());
            json.writeEndObject();
        }
        json.writeEndArray();
        Json.records(json, "nets", network.nets(), (part, net) -> new JsonWriter(network, part).net(net));
        json.writeEndObject();
    }

    private void component(Component component) throws IOException {
        json.writeStartObject();
        json.writeStringField("ref", component.ref());
        part(component.name(), component.attributes(), component.pins());
        Placement placement = Placement.of(component.placement());
        position(placement.position());
        json.writeNumberField("rotation", placement.degrees());
        json.writeStringField("side", placement.side());
        json.writeNumberField("entity", component.location().entity());
        json.writeEndObject();
    }

    private void part(String name, Attributes attributes, List<Pin> pins) throws IOException {
        json.writeStringField("name", name);
        json.writeStringField("value", attributes.value());
        if (!attributes.fields().isEmpty()) {
            Json.strings(json, "attributes", attributes.fields());
        }
        if (!attributes.alternateReferences().isEmpty()) {
            Json.strings(json, "alternate_refs", attributes.alternateReferences());
        }
        pins("pins", pins);
    }

    private void pins(String field, List<Pin> pins) throws IOException {
        json.writeArrayFieldStart(field);
        for (Pin pin : pins) {
            json.writeStartObject();
            json.writeStringField("pin", pin.number());
            Json.ifPresent(json, "name", pin.name());
            if (pin.functionCode() != 0) {
                json.writeStringField("function", Words.of(pin.function()));
                json.writeNumberField("function_code", pin.functionCode());
            }
            if (!pin.used()) {
                json.writeBooleanField("unused", true);
            }
            position(pin.position());
            if (pin.hole().isPresent()) {
                json.writeObjectFieldStart("hole");
                json.writeNumberField("drill", pin.hole().get().drill());
                json.writeNumberField("finished", pin.hole().get().finished());
                json.writeBooleanField("plated", pin.hole().get().plated());
                json.writeEndObject();
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void position(Vec3 position) throws IOException {
        json.writeArrayFieldStart("at");
        for (int axis = 0; axis < 3; axis++) {
            Json.number(json, position.get(axis));
        }
        json.writeEndArray();
    }

    private void net(Net net) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", net.name());
        Json.strings(json, "aliases", net.aliases());
        json.writeStringField("kind", net.kind());
        json.writeArrayFieldStart("pins");
        for (Terminal terminal : net.distinctPins()) {
            json.writeStartObject();
            json.writeStringField("ref", terminal.component().ref());
            json.writeStringField("pin", terminal.pin().number());
            json.writeEndObject();
        }
        json.writeEndArray();
        if (!net.points().isEmpty()) {
            pins("points", net.points());
        }
        if (net.route().isPresent()) {
            route(net.route().get());
        }
        if (!net.joins().isEmpty()) {
            joins(net);
        }
        json.writeEndObject();
    }

    private void route(Route route) throws IOException {
        Json.strings(
                json, "path", route.stops().stream().map(Route.Stop::toString).toList());
        Json.strings(json, "in_line", route.inLine());
        Json.strings(json, "branches", route.branches());
        Json.ifPresent(json, "continuation", route.continuation());
        Json.ifPresent(json, "size", route.size());
        Json.ifPresent(json, "specification", route.specification());
    }

    private void joins(Net net) throws IOException {
        json.writeNumberField("length", Numbers.round(net.length(), 10));
        json.writeArrayFieldStart("joins");
        for (Join join : net.joins()) {
            json.writeStartObject();
            json.writeNumberField("entity", join.location().entity());
            json.writeNumberField("length", join.length());
            if (join.width() != 0) {
                json.writeNumberField("width", join.width());
            }
            List<String> layers = join.levels().stream()
                    .filter(level -> level != 0)
                    .mapToObj(level -> network.layers().getOrDefault(level, Integer.toString(level)))
                    .toList();
            if (!layers.isEmpty()) {
                Json.strings(json, "layers", layers);
            }
            Json.ifPresent(json, "size", join.size());
            Json.ifPresent(json, "specification", join.specification());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
