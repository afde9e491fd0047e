package dev.igex.network.kicad;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.igex.network.Component;
import dev.igex.network.Net;
import dev.igex.network.Network;
import dev.igex.network.Pin;
import dev.igex.network.PinFunction;
import dev.igex.network.Symbol;
import dev.igex.network.Terminal;
import dev.igex.network.View;
import dev.igex.network.assembly.Attributes;
import dev.igex.reader.Diagnostics;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.internal.TextOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.StringJoiner;
import java.util.UUID;

/** Writes the netlist that KiCad's board editor imports (version E). */
public final class KicadWriter {
    private KicadWriter() {}

    /** Writes a network and leaves the stream open. */
    public static void write(Network network, OutputStream stream, Diagnostics diagnostics) throws IOException {
        TextOutput out = new TextOutput(stream);
        out.line("(export (version \"E\")\n  (design " + pair("source", network.title())
                + " (tool \"igex\"))\n  (components");
        for (Component component : network.components()) {
            out.put("    (comp " + pair("ref", component.ref()) + " "
                    + pair("value", component.value().isEmpty() ? component.name() : component.value()));
            if (network.view() == View.PHYSICAL) {
                out.put(" " + pair("footprint", component.name()));
            }
            out.put(fields(component.attributes()) + " (libsource (lib \"iges\") " + pair("part", component.name())
                    + ")");
            // KiCad matches footprints to symbols by this identifier, so it must be unique and the same on every run.
            out.line(" (sheetpath (names \"/\") (tstamps \"/\")) "
                    + pair(
                            "tstamps",
                            UUID.nameUUIDFromBytes(component.ref().getBytes(UTF_8))
                                    .toString()) + ")");
        }
        out.line("  )\n  (libparts");
        for (Symbol symbol : network.definitions()) {
            out.put("    (libpart (lib \"iges\") " + pair("part", symbol.name()) + fields(symbol.attributes())
                    + " (pins");
            for (Pin pin : symbol.pins()) {
                out.put(" (pin " + pair("num", pin.number()) + " " + pair("name", pin.name()) + " "
                        + pair("type", type(pin.function())) + ")");
            }
            out.line("))");
        }
        out.line("  )\n  (nets");
        int code = 0;
        for (Net net : network.nets()) {
            out.put("    (net (code \"" + ++code + "\") " + pair("name", net.name()));
            for (Terminal terminal : net.distinctPins()) {
                Pin pin = terminal.pin();
                out.put("\n      (node " + pair("ref", terminal.component().ref()) + " " + pair("pin", pin.number())
                        + (pin.name().isEmpty() ? "" : " " + pair("pinfunction", pin.name())) + " "
                        + pair("pintype", type(pin.function())) + ")");
            }
            out.line(")");
        }
        out.put("  ))\n").flush();
        if (network.nets().stream().anyMatch(net -> !net.aliases().isEmpty())) {
            diagnostics.note(
                    ReaderCode.NOT_HELD, network.location(), "a KiCad net has one name; .json has the aliases");
        }
    }

    private static String fields(Attributes attributes) {
        StringJoiner fields = new StringJoiner(" ", " (fields ", ")").setEmptyValue("");
        attributes
                .fields()
                .forEach((name, value) -> fields.add("(field " + pair("name", name) + " " + quote(value) + ")"));
        return fields.toString();
    }

    private static String type(PinFunction function) {
        return switch (function) {
            case UNSPECIFIED, DEFERRED, OTHER -> "unspecified";
            case BIDIRECTIONAL -> "bidirectional";
            case TRI_STATE_OUTPUT -> "tri_state";
            case NO_CONNECTION -> "no_connect";
            case GROUND, VEE, V_MINUS -> "power_in";
            default ->
                function.isSupply()
                        ? "power_in"
                        : function.isInput() ? "input" : function.isOutput() ? "output" : "passive";
        };
    }

    private static String pair(String key, String value) {
        return "(" + key + " " + quote(value) + ")";
    }

    private static String quote(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }
}
