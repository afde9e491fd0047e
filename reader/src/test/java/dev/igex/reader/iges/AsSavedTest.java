package dev.igex.reader.iges;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.igex.reader.Diagnostics;
import dev.igex.reader.Document;
import dev.igex.reader.LengthUnit;
import dev.igex.reader.ReadOptions;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.Severity;
import dev.igex.testing.Outputs;
import dev.igex.testing.Samples;
import dev.igex.testing.Sketch;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file was saved or mailed, it gives the same entities. */
class AsSavedTest {
    /** Entities with every kind of constant, and strings that cross lines and hold delimiters. */
    static Sketch random(long seed, String letters) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch();
        for (int i = 0; i < 12; i++) {
            List<Object> values = Stream.generate(() -> switch (random.nextInt(5)) {
                        case 0 -> random.nextInt(200_000) - 1000;
                        case 1 -> random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
                        case 2 ->
                            random.ints(1 + random.nextInt(random.nextBoolean() ? 9 : 150), 0, letters.length())
                                    .mapToObj(k -> letters.substring(k, k + 1))
                                    .collect(Collectors.joining());
                        case 3 -> Value.Default.VALUE;
                        default -> (Object) random.nextLong(1L << 40);
                    })
                    .limit(random.nextInt(30))
                    .toList();
            sketch.add(5001 + random.nextInt(3), values)
                    .form(random.nextInt(3))
                    .level(random.nextInt(3))
                    .status(10100)
                    .subscript(i)
                    .label(random.nextBoolean() ? "" : "L;" + i + ";");
        }
        return sketch;
    }

    static List<RawEntity> entities(IgesContent content) {
        return IntStream.range(0, content.size())
                .mapToObj(i -> content.entity(2 * i + 1))
                .toList();
    }

    private static Arguments edit(String name, UnaryOperator<String> edit) {
        return saved(name, text -> edit.apply(text).getBytes(UTF_8));
    }

    private static Arguments saved(String name, Function<String, byte[]> save) {
        return Arguments.of(name, save);
    }

    static Stream<Arguments> ways() {
        return Stream.of(
                edit("CR LF", text -> text.replace("\n", "\r\n")),
                edit("CR", text -> text.replace("\n", "\r")),
                edit("CR CR LF", text -> text.replace("\n", "\r\r\n")),
                edit("no line ends", text -> text.replace("\n", "")),
                edit("blank lines", text -> "\n" + text.replace("\n", "\n\n")),
                edit("Ctrl-Z and nulls", text -> text + "\u001a" + "\0".repeat(300)),
                edit("trailing blanks", text -> text.replace("\n", "   \n")),
                edit("shifted right", text -> text.replaceAll("(?m)^(?=.)", " ")),
                edit("directory shifted left", text -> text.replaceAll("(?m)^ (.{71}D.{7})$", "$1")),
                edit(
                        "zero-padded numbers",
                        text -> Pattern.compile("(?m)(?<=^.{73}) +")
                                .matcher(text)
                                .replaceAll(blanks -> "0".repeat(blanks.group().length()))),
                edit("left-justified numbers", text -> text.replaceAll("(?m)(?<=^.{73}) +", "")),
                edit("no numbers", text -> text.replaceAll("(?m)(?<=^.{73}).*", "")),
                edit("a repeated line", text -> text.replaceAll("(?m)^.{72}P      3\n", "$0$0")),
                edit("no Terminate line", text -> text.replaceAll("(?m)^.{72}T.*\n", "")),
                edit(
                        "wrong line counts",
                        text -> text.replaceAll("(?m)^(.{24}).{8}(.{40}D.{6}[02468])$", "$1       1$2")),
                edit(
                        "wrong record pointers",
                        text -> text.replaceAll("(?m)^(.{8}).{8}(.{56}D.{6}[13579])$", "$1       2$2")),
                edit("MIL-STD-1840 header", text -> "srcdocid: X" + " ".repeat(69) + "\nnotes: NONE\n" + text),
                edit("byte-order mark", text -> "\uFEFF" + text),
                saved(
                        "blanks as tabs",
                        text -> Pattern.compile("(?m)^.{72}D.*")
                                .matcher(text)
                                .replaceAll(line -> line.group().replaceAll("\\G((?:.{8})*?)( {8})", "$1\t"))
                                .getBytes(UTF_8)),
                saved("UTF-16", text -> text.getBytes(StandardCharsets.UTF_16)),
                saved("UTF-16 without a mark", text -> text.getBytes(UTF_16LE)),
                saved("EBCDIC", text -> text.replace("\n", "").getBytes(Charset.forName("IBM037"))),
                saved("gzip", text -> gzip(text.getBytes(UTF_8))),
                saved(
                        "zip",
                        text -> Outputs.bytes(out -> {
                            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                                zip.putNextEntry(new ZipEntry("README"));
                                zip.putNextEntry(new ZipEntry("model.igs"));
                                zip.write(text.getBytes(UTF_8));
                            }
                        })));
    }

    private static byte[] gzip(byte[] bytes) {
        return Outputs.bytes(out -> {
            try (OutputStream packed = new GZIPOutputStream(out)) {
                packed.write(bytes);
            }
        });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("ways")
    void anyModelSurvives(String name, Function<String, byte[]> save) {
        for (int seed = 0; seed < 20; seed++) {
            Sketch sketch = random(seed, "abH19 ,;@_DP");
            Diagnostics diagnostics = new Diagnostics();
            assertThat(entities((IgesFile) Outputs.open(save.apply(sketch.asText()), diagnostics)))
                    .isEqualTo(entities(sketch));
            assertThat(diagnostics.count(Severity.WARNING)).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyModelSurvivesEachForm(PhysicalForm form) {
        for (int seed = 0; seed < 200; seed++) {
            Sketch sketch = random(seed, "abH19 ,;@_DPµΩ");
            IgesFile copy = (IgesFile)
                    Outputs.open(Outputs.bytes(out -> IgesWriter.convert(sketch.open(), form, out)), new Diagnostics());
            assertThat(entities(copy)).isEqualTo(entities(sketch));
            assertThat(List.of(copy.physicalForm(), copy.start(), copy.global()))
                    .isEqualTo(List.of(form, sketch.start(), sketch.global()));
            assertThat(copy.diagnostics().list()).isEmpty();
        }
    }

    @Test
    void binaryPointersAreBytePositionsAndEveryCountIsVerified() {
        IgesFile original = Samples.amplifier().open();
        byte[] binary = Outputs.bytes(out -> IgesWriter.convert(original, PhysicalForm.BINARY, out));
        assertThat(entities((IgesFile) Outputs.open(binary, new Diagnostics()))).isEqualTo(entities(original));
        assertThat(original.diagnostics().list()).isEmpty();
        for (int count : new int[] {20, 25, 30, 35, 84, binary.length - 2}) {
            byte[] damaged = binary.clone();
            damaged[count]++;
            assertThatThrownBy(() -> Outputs.open(damaged, new Diagnostics()))
                    .hasMessageContaining("cannot be read as binary IGES");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "UTF-8", "UTF-16"})
    void countsInCharactersAreUnderstood(String charset) {
        Sketch sketch = new Sketch();
        sketch.add(5001, "Entr?e 5?A; 1,2", 7);
        String text = sketch.asText().replace("Entr?e 5?A", "Entrée 5µA");
        assertThat(((IgesFile) Outputs.open(text.getBytes(Charset.forName(charset)), new Diagnostics()))
                        .entity(1)
                        .parameters())
                .containsExactly(new Value.Text("Entrée 5µA; 1,2"), new Value.Whole(7));
    }

    @Test
    void theUserCanNameACodePage() {
        Sketch sketch = new Sketch();
        sketch.add(5001, "XXXX");
        Charset cyrillic = Charset.forName("windows-1251");
        Document document = Document.read(
                new ByteArrayInputStream(sketch.asText().replace("XXXX", "Реле").getBytes(cyrillic)),
                "test",
                new ReadOptions(Optional.of(cyrillic), Optional.empty()),
                new Diagnostics());
        assertThat(((IgesFile) document).parameters(1).string("name")).isEqualTo("Реле");
    }

    private static IgesFile withGlobal(String global, String record) {
        return (IgesFile)
                Outputs.open("%-72sS      1\n%sG      1\n%-72sD      1\n%-72sD      2\n%-64s       1P      1\n"
                        .formatted("", global, "     116       1", "     116", record));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,,1HA,1HB,1HC,1HD,32,38,6,308,15,1HA,2.,6,1HM;       | METRE      | 2 |
            ,,9HA,1HB,1HC,1HD,32,38,6,308,15,1HA,2.,6,1HM;       | METRE      | 2 | global-field
            ,,1HA,1HB,1HC,32,38,6,308,15,1HA,2.,6,1HM;           | METRE      | 2 | global-field
            ,,1HA,1HB,1HC,1HD,1HE,32,38,6,308,15,1HA,2.,6,1HM;   | METRE      | 2 | global-field
            ,,A,1HB,1HC,1HD,32,38,6,308,15,1HA,1,3,4HFEET;       | FOOT       | 1 | global-field
            ,,1HA,1HB,1HC,1HD,32,38,6,308,15,1HA,1.,2,4HINCH;    | MILLIMETRE | 1 | units-in-doubt
            ,,1HA;                                               | INCH       | 1 | units-in-doubt
            """)
    void aDamagedGlobalSectionStillGivesItsUnitsOrSaysNot(String global, LengthUnit unit, double scale, String code) {
        IgesFile file = withGlobal(global, "116,1.;");
        assertThat(List.of(file.unit(), file.global().scale())).isEqualTo(List.of(unit, scale));
        assertThat(file.diagnostics().list().stream()
                        .filter(found -> found.severity() == Severity.WARNING)
                        .map(found -> found.code().id())
                        .distinct())
                .containsExactlyElementsOf(Stream.ofNullable(code).toList());
    }

    @Test
    void otherDelimitersAndLongLinesAreRead() {
        assertThat(withGlobal("1H//1H#/1HA#", "116/" + "1./".repeat(40) + "2.#")
                        .entity(1)
                        .parameters())
                .hasSize(41);
    }

    @Test
    void theRecordsTypeWinsOverTheDirectorys() {
        IgesFile file = withGlobal(",,;", "134,1.,2.,3.;");
        assertThat(file.type(1)).isEqualTo(134);
        assertThat(Outputs.messages(file.diagnostics(), ReaderCode.TYPE_MISMATCH))
                .hasSize(1);
    }

    @Test
    void lostLinesAreNeverReadOver() {
        Sketch sketch = new Sketch();
        sketch.add(5001, Collections.nCopies(40, 1000));
        sketch.add(5001, 7);
        IgesFile file = (IgesFile) Outputs.open(sketch.asText().replaceAll("(?m)^.{72}P      2\n", ""));
        assertThatThrownBy(() -> file.parameters(1)).hasMessageContaining("lines of its record are missing");
        assertThat(file.parameters(3).integer("x")).isEqualTo(7);
        assertThatThrownBy(() -> Outputs.open(sketch.asText().replaceAll("(?m)^.{72}D      [12]\n", "")))
                .hasMessageContaining("directory lines are lost");
    }

    @Test
    void aDecompressionBombIsRefused() {
        assertThatThrownBy(() -> Outputs.open(gzip(new byte[40 << 20]), new Diagnostics()))
                .hasMessageContaining("limit");
    }
}
