package dev.typeferry.format.samples;

import dev.typeferry.format.samples.Sample.Scalar;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.TreeParser;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reduces values to samples as they are parsed, so that a long file is never held as a tree. */
final class Sampler {
    /** A key with more values than this holds data, and no tag. */
    private static final int MOST_WORDS_PER_KEY = 1000;

    private static final Pattern WORD = Pattern.compile("[\\p{L}_$@#][\\p{L}\\p{N}_$.:/#-]{0,63}+");

    /** Samples, of which equal ones are kept twice: that tells a rule from a coincidence, and more would add nothing. */
    private static final class Thinned {
        private final List<Sample> kept = new ArrayList<>();
        private final Map<Sample, Boolean> isRepeated = new HashMap<>();

        void add(Sample sample) {
            if (!Boolean.TRUE.equals(isRepeated.put(sample, isRepeated.containsKey(sample)))) {
                kept.add(sample);
            }
        }
    }

    private final Job job;
    private final Thinned samples = new Thinned();
    private final Map<List<String>, List<String>> keyLists = new HashMap<>();
    private final Map<String, Map<String, Sample>> wordsByKey = new HashMap<>();
    private int count;

    Sampler(Job job) {
        this.job = job;
    }

    void read(Source source) {
        TreeParser.forEachValue(source, job, value -> {
            samples.add(reduce(value));
            count++;
        });
    }

    List<Sample> samples() {
        return samples.kept;
    }

    /** How many values were read. */
    int count() {
        return count;
    }

    private Sample reduce(JsonValue value) {
        job.tick();
        return switch (value.kind()) {
            case OBJECT -> members((JsonObject) value);
            case ARRAY -> items((JsonArray) value);
            case STRING -> TextFormats.of(((JsonString) value).value());
            case NUMBER -> number(((JsonNumber) value).text());
            case BOOLEAN -> Scalar.BOOLEAN;
            case NULL -> Scalar.NULL;
        };
    }

    private Sample items(JsonArray array) {
        Thinned items = new Thinned();
        array.items().forEach(item -> items.add(reduce(item)));
        return new Sample.Items(List.copyOf(items.kept));
    }

    private Sample members(JsonObject object) {
        List<String> keys = new ArrayList<>();
        List<Sample> values = new ArrayList<>();
        for (JsonMember member : object.members()) {
            keys.add(member.key());
            values.add(
                    member.value() instanceof JsonString text
                            ? string(member.key(), text.value())
                            : reduce(member.value()));
        }
        return new Sample.Members(keyLists.computeIfAbsent(keys, first -> first), List.copyOf(values), object);
    }

    private Sample string(String key, String text) {
        Map<String, Sample> words = wordsByKey.computeIfAbsent(key, unused -> new HashMap<>());
        Sample known = words.get(text);
        if (known != null) {
            return known;
        }
        Scalar scalar = TextFormats.of(text);
        return scalar == Scalar.STRING
                        && words.size() < MOST_WORDS_PER_KEY
                        && WORD.matcher(text).matches()
                ? words.computeIfAbsent(text, Sample.Word::new)
                : scalar;
    }

    /** {@code 1.0} is no integer: whoever wrote it has fractions too. */
    private static Scalar number(String text) {
        if (text.indexOf('.') >= 0 || text.indexOf('e') >= 0 || text.indexOf('E') >= 0) {
            return Scalar.NUMBER;
        }
        int bits = text.length() < 10 ? 0 : new BigInteger(text).bitLength();
        return bits < Integer.SIZE ? Scalar.INTEGER : bits < Long.SIZE ? Scalar.LONG : Scalar.BIG_INTEGER;
    }
}
