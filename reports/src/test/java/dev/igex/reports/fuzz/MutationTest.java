package dev.igex.reports.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A mutated or truncated file gives a result or a diagnostic, never a crash or a hang. */
@Timeout(120)
class MutationTest {
    private static final List<String> TOKENS = List.of(
            "0",
            "-1",
            "1",
            "3",
            "7",
            "99",
            "9999999",
            "2147483647",
            "1E308",
            "1E-320",
            "",
            "1H,",
            ";",
            ",",
            "0.",
            "416",
            "402",
            "420",
            "308");

    private static byte[] mutate(byte[] seed, Random random) {
        String text = new String(seed, ISO_8859_1);
        int at = random.nextInt(text.length());
        List<MatchResult> numbers =
                Pattern.compile("[\\d.]+(?=[,;\\n])").matcher(text).results().toList();
        MatchResult number = numbers.isEmpty() ? null : numbers.get(random.nextInt(numbers.size()));
        return (switch (number == null ? random.nextInt(3) : random.nextInt(10)) {
                    case 0 -> text.substring(0, at);
                    case 1 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
                    case 2 -> text.substring(0, at) + text.substring(Math.min(text.length(), at + random.nextInt(200)));
                    default ->
                        text.substring(0, number.start())
                                + (random.nextBoolean()
                                        ? TOKENS.get(random.nextInt(TOKENS.size()))
                                        : random.nextInt(60))
                                + text.substring(number.end());
                })
                .getBytes(ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ascii", "compressed", "binary", "dxf"})
    void everyMutationGetsAnAnswer(String form) {
        Random random = new Random(form.hashCode());
        for (byte[] seed : Jobs.seeds(form)) {
            assertThat(Jobs.runAll(seed)).isTrue();
            for (int i = 0; i < Integer.getInteger("igex.mutations", 120); i++) {
                byte[] mutant = mutate(seed, random);
                assertThatCode(() -> Jobs.runAll(mutant))
                        .as(() -> new String(mutant, ISO_8859_1))
                        .doesNotThrowAnyException();
            }
        }
    }
}
