package dev.podbind.internal.read.rakudoc.numbering;

import dev.podbind.internal.read.rakudoc.syntax.BlockType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The template of a {@code :form} or {@code :numalias} option. */
public final class Form {
    /** A piece of a filled template. */
    public sealed interface Piece {}

    /** Text of the template, with numbers and the block's type filled in. */
    public record Literal(String text) implements Piece {}

    /** The place where the first number starts. */
    public record NumberStart() implements Piece {}

    /** The name of the block's type, such as "Table". */
    public record TypeName(String text) implements Piece {}

    /** The place of the block's caption or of its content, with the change of case that is asked for. */
    public record Slot(boolean caption, UnaryOperator<String> recase) implements Piece {}

    private record Field(char letter, LetterCase letterCase, boolean ordinal, String language) {
        boolean isNumber() {
            return letter == 'N' || letter == 'A';
        }
    }

    private static final Pattern FIELD = Pattern.compile("%([%:]|\\p{L})");
    private static final Pattern OPTION =
            Pattern.compile(":(?:(ord|uc|lc|tclc|tc|sc|pc)\\b|lang(?:<\\s*([\\w-]+)\\s*>|\\(['\"]([\\w-]+)['\"]\\)))");
    private static final String LANGUAGE_FIELDS = "RZ大小J業並HहBব";
    private static final List<String> LANGUAGES =
            List.of("la", "zh", "zh", "zh", "ja", "ja", "ja", "hi", "hi", "bn", "bn");
    private static final int LETTERS = 26;

    // One more than there are fields: the text before each, and the text after the last.
    private final List<String> texts = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();

    /** Reads a template, and tells {@code faults} what is wrong with it. */
    public Form(String template, Consumer<String> faults) {
        StringBuilder text = new StringBuilder();
        Matcher field = FIELD.matcher(template);
        Matcher option = OPTION.matcher(template);
        int done = 0;
        while (field.find(done)) {
            text.append(template, done, field.start());
            done = field.end();
            char letter = field.group(1).charAt(0);
            if (letter == '%' || letter == ':') {
                text.append(letter);
            } else if (("NATCD" + LANGUAGE_FIELDS).indexOf(Character.toUpperCase(letter)) < 0) {
                faults.accept("unknown field " + field.group());
                text.append(field.group());
            } else {
                texts.add(text.toString());
                text.setLength(0);
                done = readField(letter, option, done, template.length(), faults);
            }
        }
        texts.add(text.append(template, done, template.length()).toString());
    }

    private int readField(char written, Matcher option, int from, int end, Consumer<String> faults) {
        char letter = Character.toUpperCase(written);
        int special = LANGUAGE_FIELDS.indexOf(letter);
        String language = special < 0 ? "en" : LANGUAGES.get(special);
        LetterCase letterCase =
                letter != written || letter == '小' || letter == '並' ? LetterCase.LOWER : LetterCase.KEPT;
        boolean ordinal = false;
        int at = from;
        for (; option.region(at, end).lookingAt(); at = option.end()) {
            String word = option.group(1);
            LetterCase asked = word == null ? null : LetterCase.of(word);
            if (word == null) {
                language = option.group(2) != null ? option.group(2) : option.group(3);
            } else if (asked == null) {
                ordinal = true;
            } else if (letterCase == LetterCase.KEPT) {
                letterCase = asked;
            } else if (asked != letterCase) {
                faults.accept("the field %" + written + " asks for two cases");
                letterCase = letter == written && asked == LetterCase.UPPER ? asked : letterCase;
            }
        }
        fields.add(new Field(special < 0 ? letter : 'N', letterCase, ordinal, language));
        return at;
    }

    /**
     * Fills the template.
     *
     * @param whole whether a lone number field shows all parts of the number, rather than the last
     */
    public List<Piece> fill(BlockType type, Enumeration number, boolean whole) {
        List<Enumeration.Part> parts = number.parts();
        int numberFields = (int) fields.stream().filter(Field::isNumber).count();
        boolean firstTakesRest = numberFields >= type.level() || (whole && numberFields == 1);
        int first = parts.size() - numberFields;
        int index = first;
        List<Piece> pieces = new ArrayList<>();
        StringBuilder text = new StringBuilder(texts.get(0));
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            if (field.isNumber()) {
                if (index == first) {
                    pieces.add(new Literal(text.toString()));
                    pieces.add(new NumberStart());
                    text.setLength(0);
                }
                if (index == first && index > 0 && firstTakesRest) {
                    text.append(parts.subList(0, index + 1).stream()
                            .map(part -> write(field, part.value()))
                            .collect(Collectors.joining(".")));
                } else if (index >= 0 && parts.get(index).shown()) {
                    text.append(write(field, parts.get(index).value()));
                }
                index++;
            } else if (field.letter() == 'T') {
                pieces.add(new Literal(text.toString()));
                pieces.add(new TypeName(field.letterCase().apply(LetterCase.TITLE.apply(type.base()))));
                text.setLength(0);
            } else {
                pieces.add(new Literal(text.toString()));
                pieces.add(new Slot(field.letter() == 'C', field.letterCase()::apply));
                text.setLength(0);
            }
            text.append(texts.get(i + 1));
        }
        pieces.add(new Literal(text.toString()));
        return pieces;
    }

    private static String write(Field field, int value) {
        String written;
        if (field.letter() == 'A' && value > 0) {
            StringBuilder letters = new StringBuilder();
            for (int rest = value; rest > 0; rest = (rest - 1) / LETTERS) {
                letters.append((char) ('A' + (rest - 1) % LETTERS));
            }
            written = letters.reverse().toString();
        } else if (field.language().equals("en") && !field.ordinal()) {
            written = Integer.toString(value);
        } else {
            written = Numerals.write(value, field.language(), field.ordinal(), field.letterCase() == LetterCase.LOWER);
        }
        return field.letterCase().apply(written);
    }
}
