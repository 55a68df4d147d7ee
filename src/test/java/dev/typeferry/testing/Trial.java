package dev.typeferry.testing;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.typeferry.convert.Conversion;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random schema with values, and the verdicts of an independent validator on them. */
public record Trial(long seed, String schema, List<JsonValue> values, List<Boolean> verdicts) {
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    public static Trial of(long seed, int valueCount) {
        RandomSchemas random = new RandomSchemas(seed);
        String schema = random.document().toString();
        List<JsonValue> values =
                Stream.generate(random::value).limit(valueCount).toList();
        return new Trial(seed, schema, values, verdictsOf(schema, values));
    }

    public static List<Boolean> verdictsOf(String jsonSchema, List<JsonValue> values) {
        Schema compiled = REGISTRY.getSchema(jsonSchema, InputFormat.JSON);
        return values.stream()
                .map(value ->
                        compiled.validate(value.toString(), InputFormat.JSON).isEmpty())
                .toList();
    }

    public Conversion convert(String to, String options) {
        return Conversions.convert("jsc", to, schema, "{ rootName: " + RandomSchemas.ROOT + ", " + options + " }");
    }

    /** The values that an output refuses although they are good, or admits although it claims to be lossless. */
    public List<JsonValue> misjudged(List<Boolean> actual, boolean lossless) {
        return IntStream.range(0, values.size())
                .filter(i -> verdicts.get(i) ? !actual.get(i) : lossless && actual.get(i))
                .mapToObj(values::get)
                .toList();
    }

    @Override
    public String toString() {
        return "seed " + seed + ": " + schema;
    }
}
