package dev.igex.reader.iges.entity;

import dev.igex.reader.IntList;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.Parameters;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Units data (316, IGES 5.3 section 4.77): the units of the entity that points to it.
 *
 * @param factors for each quantity that it names, such as LENGTH, the size of its unit in SI
 * @param temperatureOffset what its zero of temperature is in kelvin
 */
public record UnitsData(Map<String, Double> factors, double temperatureOffset) {
    public static final int TYPE = 316;

    private static final Map<String, Map<String, Double>> UNITS = Map.of(
            "LENGTH",
                    table(
                            "A 1e-10 AU 1.495978707e11 FT .3048 IN .0254 LY 9.4607304725808e15 M 1 UM 1e-6 MIL 2.54e-5 MI 1609.344 KN 1852 Y .9144 MM .001 CM .01"),
            "MASS",
                    table(
                            "C .0002 DR 1.7718451953125e-3 GA 6.479891e-5 KG 1 MT 1000 OU .028349523125 LB .45359237 S 14.593902937206364"),
            "TIME", table("D 86400 HR 3600 M 60 S 1 W 604800 Y 31557600"),
            "TEMPERATURE", table("C 1 K 1 F .5555555555555556 R .5555555555555556"));

    private static Map<String, Double> table(String pairs) {
        String[] words = pairs.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(i -> words[2 * i], i -> Double.valueOf(words[2 * i + 1])));
    }

    public static UnitsData read(IgesFile file, int entity) {
        Parameters p = file.parameters(entity);
        Map<String, Double> factors = new HashMap<>();
        double offset = 0;
        for (int i = p.count("number of units"); i > 0; i--) {
            String quantity = p.string("quantity").toUpperCase(Locale.ROOT);
            String unit = p.string("unit").toUpperCase(Locale.ROOT);
            Map<String, Double> known = UNITS.get(quantity);
            Double size = known == null ? Double.valueOf(1) : known.get(unit);
            if (size == null) {
                throw p.wrong(ReaderCode.BAD_PARAMETER, "unit", "a unit of " + quantity);
            }
            double multiplier = p.real("multiplier", 1);
            if (multiplier <= 0) {
                throw p.wrong(ReaderCode.BAD_PARAMETER, "multiplier", "a positive number");
            }
            factors.put(quantity, size * multiplier);
            if (quantity.equals("TEMPERATURE")) {
                offset = unit.equals("C") ? 273.15 : unit.equals("F") ? 459.67 * size : 0;
            }
        }
        return new UnitsData(Map.copyOf(factors), offset);
    }

    /** Returns the units data among an entity's properties. */
    public static Optional<UnitsData> find(IgesFile file, IntList properties) {
        for (int i = 0; i < properties.size(); i++) {
            if (file.isOneOf(properties.get(i), TYPE)) {
                return Optional.of(read(file, properties.get(i)));
            }
        }
        return Optional.empty();
    }

    /** Returns the size in SI of a quantity's unit, or the fallback if the entity does not name it. */
    public double factor(String quantity, double fallback) {
        return factors.getOrDefault(quantity, fallback);
    }
}
