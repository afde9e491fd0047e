package dev.igex.reports.bom;

import dev.igex.network.Quantity;
import dev.igex.network.assembly.Attributes;
import dev.igex.network.assembly.Instance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Decides which parts are equal, which are left out and which are not fitted. */
final class PartRules {
    static final String REFERENCE = "Reference";
    static final String NAME = "Name";
    static final String VALUE = "Value";

    /** Attributes that say which instance this is or where it sits, and nothing of what to buy. */
    private static final Pattern IDENTIFYING = Pattern.compile(
            "(?i)(pos(ition)?|loc(ation)?|inst(ance)?|serial|s/?n|id|uuid|guid|handle|sheet|page|zone|x|y|z|rot(ation)?|tag\\d*|ref(des)?|xref\\w*)([ _.-]?(no|nr|num|number|id|name))?\\.?");

    private static final Pattern NOT_FITTED = Pattern.compile(
            "(?i)\\b(dn[fpi]|do[ _-]?not[ _-]?(fit|place|populate|install|stuff)|no[ _-]?(fit|pop|stuff)|not[ _-]?(fitted|placed|populated))\\b");
    private static final Pattern FITTED =
            Pattern.compile("(?i)fit(ted)?|populated?|install(ed)?|config(uration)?|assembly");
    private static final Pattern NO = Pattern.compile("(?i)no?|false|0");

    private final BomOptions options;
    private final List<Pattern> exclusions;
    private final Map<String, String> canonical = new HashMap<>();
    private final Map<String, Boolean> identifying = new HashMap<>();
    private final Map<Attributes, Boolean> fitted = new HashMap<>();

    PartRules(BomOptions options) {
        this.options = options;
        exclusions = options.exclusions().stream()
                .map(exclusion -> Pattern.compile(
                        exclusion
                                .glob()
                                .codePoints()
                                .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
                                .collect(Collectors.joining()),
                        Pattern.CASE_INSENSITIVE | Pattern.DOTALL))
                .toList();
    }

    static String field(Instance part, String name) {
        if (name.equalsIgnoreCase(REFERENCE)) {
            return part.reference();
        }
        if (name.equalsIgnoreCase(NAME)) {
            return part.definition().name();
        }
        if (name.equalsIgnoreCase(VALUE)) {
            return part.attributes().value();
        }
        return part.attributes().fields().entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    boolean describes(String field) {
        return !identifying.computeIfAbsent(
                field,
                name -> IDENTIFYING.matcher(name).matches()
                        && options.groupBy().stream().noneMatch(name::equalsIgnoreCase));
    }

    boolean isExcluded(Instance part) {
        for (int i = 0; i < exclusions.size(); i++) {
            if (exclusions
                    .get(i)
                    .matcher(field(part, options.exclusions().get(i).field()))
                    .matches()) {
                return true;
            }
        }
        return false;
    }

    boolean isFitted(Instance part) {
        return fitted.computeIfAbsent(
                part.attributes(),
                attributes -> !NOT_FITTED.matcher(attributes.value()).find()
                        && attributes.fields().entrySet().stream().noneMatch(field -> {
                            boolean no = NO.matcher(field.getValue()).matches();
                            return NOT_FITTED.matcher(field.getKey()).matches()
                                    ? !no
                                    : NOT_FITTED.matcher(field.getValue()).matches()
                                            || (no
                                                    && FITTED.matcher(field.getKey())
                                                            .matches());
                        }));
    }

    /** Returns something that is equal for the parts of one line. */
    List<String> key(Instance part) {
        List<String> key = new ArrayList<>();
        key.add(isFitted(part) ? "fitted" : "not fitted");
        if (options.groupBy().isEmpty()) {
            key.add(part.definition().name());
            key.add(part.definition().variant());
            key.add(canonical(part.attributes().value()));
            new TreeMap<>(part.attributes().fields()).forEach((name, value) -> {
                if (describes(name)) {
                    Collections.addAll(key, name, value);
                }
            });
        }
        options.groupBy()
                .forEach(name ->
                        key.add(name.equalsIgnoreCase(VALUE) ? canonical(field(part, name)) : field(part, name)));
        return key;
    }

    String canonical(String value) {
        return canonical.computeIfAbsent(value, Quantity::canonical);
    }
}
