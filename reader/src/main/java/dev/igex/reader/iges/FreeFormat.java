package dev.igex.reader.iges;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.igex.reader.internal.Numbers;
import dev.igex.reader.internal.Words;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** Lays parameters out on cards (section 2.2.3), with the default delimiters. */
final class FreeFormat {
    private final int width;
    private final List<byte[]> cards = new ArrayList<>();
    private final ByteArrayOutputStream card = new ByteArrayOutputStream();

    private FreeFormat(int width) {
        this.width = width;
    }

    static List<byte[]> global(Global global) {
        List<Value> values = new ArrayList<>(List.of(new Value.Text(","), new Value.Text(";")));
        global.values().stream().skip(2).forEach(values::add);
        FreeFormat format = new FreeFormat(Sections.WIDTH);
        for (int i = 0; i < values.size(); i++) {
            format.add(values.get(i), i == values.size() - 1 ? ';' : ',');
        }
        return format.finish();
    }

    static List<byte[]> record(RawEntity entity) {
        FreeFormat format = new FreeFormat(Sections.PARAMETER_WIDTH);
        List<Value> values = entity.parameters();
        boolean statements = entity.entry().type() == 306;
        format.add(new Value.Whole(entity.entry().type()), values.isEmpty() ? ';' : ',');
        for (int i = 0; i < values.size(); i++) {
            format.add(values.get(i), statements || i == values.size() - 1 ? ';' : ',');
        }
        format.flow(Words.oneLine(entity.comment()));
        return format.finish();
    }

    /** Breaks a line of the Start section into cards. */
    static List<byte[]> prose(String line) {
        FreeFormat format = new FreeFormat(Sections.WIDTH);
        Words.oneLine(line).codePoints().mapToObj(Character::toString).forEach(character -> {
            if (format.card.size() + character.getBytes(UTF_8).length > format.width) {
                format.breakCard();
            }
            format.flow(character);
        });
        return format.finish();
    }

    private void add(Value value, char delimiter) {
        String count = "";
        String body = value instanceof Value.Real real
                ? Numbers.exact(real.value()).replaceFirst("\\.0(?=E|$)", ".")
                : value.text();
        if (value instanceof Value.Text && !body.isEmpty()) {
            // A line end inside a string would end its card.
            body = body.replace('\n', ' ').replace('\r', ' ');
            count = body.getBytes(UTF_8).length + "H";
        }
        String token = count + body + delimiter;
        int length = token.getBytes(UTF_8).length;
        // Only a string may cross a line, and not before its H.
        int unbroken = length <= width ? length : count.length() + 1;
        if (card.size() > 0 && card.size() + unbroken > width) {
            breakCard();
        }
        flow(token);
    }

    private void flow(String text) {
        for (byte b : text.getBytes(UTF_8)) {
            if (card.size() == width) {
                breakCard();
            }
            card.write(b);
        }
    }

    private void breakCard() {
        cards.add(card.toByteArray());
        card.reset();
    }

    private List<byte[]> finish() {
        breakCard();
        return cards;
    }
}
