package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The JSON that Jackson has for primitives and for the classes of the JDK and of a few libraries. */
public final class LibraryTypes {
    /** What a class is in JSON. The last four take their type arguments. */
    public enum Form {
        ANY,
        NULL,
        BOOLEAN,
        BYTE,
        SHORT,
        INT,
        LONG,
        INTEGER,
        FLOAT,
        DOUBLE,
        NUMBER,
        STRING,
        CHARACTER,
        UUID,
        DATE,
        DATE_TIME,
        OTHER_TIME,
        ENUM,
        BASE64,
        LIST,
        SET,
        MAP,
        OPTIONAL;

        public boolean isTime() {
            return this == DATE || this == DATE_TIME || this == OTHER_TIME;
        }

        public boolean isContainer() {
            return this == LIST || this == SET || this == MAP;
        }
    }

    private static final String JSON_NULLABLE = "org.openapitools.jackson.nullable.JsonNullable";
    private static final Map<String, Form> FORMS = new HashMap<>();
    private static final Set<String> OPTIONAL_NUMBERS =
            Set.of("java.util.OptionalInt", "java.util.OptionalLong", "java.util.OptionalDouble");

    static {
        add(Form.ANY, "java.lang.", "Object Comparable Cloneable");
        add(Form.ANY, "java.io.", "Serializable");
        add(Form.NULL, "java.lang.", "Void");
        add(Form.BOOLEAN, "", "boolean java.lang.Boolean java.util.concurrent.atomic.AtomicBoolean");
        add(Form.BYTE, "", "byte java.lang.Byte");
        add(Form.SHORT, "", "short java.lang.Short");
        add(Form.INT, "", "int java.lang.Integer java.util.OptionalInt java.util.concurrent.atomic.AtomicInteger");
        add(Form.LONG, "", "long java.lang.Long java.util.OptionalLong java.util.concurrent.atomic.AtomicLong");
        add(Form.INTEGER, "", "java.math.BigInteger");
        add(Form.FLOAT, "", "float java.lang.Float");
        add(Form.DOUBLE, "", "double java.lang.Double java.util.OptionalDouble");
        add(Form.NUMBER, "", "java.math.BigDecimal java.lang.Number");
        add(Form.CHARACTER, "", "char java.lang.Character");
        add(Form.STRING, "java.lang.", "String CharSequence StringBuilder StringBuffer Class");
        add(Form.STRING, "java.util.", "Locale Currency TimeZone regex.Pattern");
        add(Form.STRING, "java.net.", "URI URL InetAddress InetSocketAddress");
        add(Form.STRING, "java.time.", "ZoneId ZoneOffset Period");
        add(Form.STRING, "", "java.io.File java.nio.file.Path java.nio.charset.Charset java.sql.Time");
        add(Form.STRING, "org.springframework.http.", "HttpStatus");
        add(Form.UUID, "java.util.", "UUID");
        add(Form.DATE, "java.time.", "LocalDate");

        add(Form.DATE_TIME, "java.time.", "Instant OffsetDateTime ZonedDateTime");
        add(Form.DATE_TIME, "", "java.util.Date java.util.Calendar java.sql.Timestamp");
        add(Form.OTHER_TIME, "java.time.", "LocalDateTime LocalTime OffsetTime Duration Year YearMonth MonthDay");
        add(Form.OTHER_TIME, "java.sql.", "Date");
        add(Form.BASE64, "java.nio.", "ByteBuffer");
        add(Form.LIST, "", "java.lang.Iterable java.util.stream.Stream");
        add(
                Form.LIST,
                "java.util.",
                "Collection SequencedCollection List ArrayList LinkedList Vector Stack Queue Deque");
        add(
                Form.LIST,
                "java.util.",
                "ArrayDeque Iterator AbstractCollection AbstractList concurrent.CopyOnWriteArrayList");
        add(
                Form.SET,
                "java.util.",
                "Set AbstractSet HashSet LinkedHashSet SortedSet NavigableSet SequencedSet TreeSet EnumSet");
        add(Form.MAP, "java.util.", "Map HashMap LinkedHashMap SortedMap NavigableMap SequencedMap TreeMap EnumMap");
        add(
                Form.MAP,
                "java.util.",
                "Map.Entry Hashtable Properties AbstractMap concurrent.ConcurrentMap concurrent.ConcurrentHashMap");
        add(Form.OPTIONAL, "java.util.", "Optional concurrent.atomic.AtomicReference");
        add(Form.OPTIONAL, "", JSON_NULLABLE);
        LibraryEnums.names().forEach(name -> FORMS.put(name, Form.ENUM));
        add(Form.LIST, "com.google.common.collect.", "ImmutableList ImmutableCollection");
        add(Form.SET, "com.google.common.collect.", "ImmutableSet ImmutableSortedSet");
        add(Form.MAP, "com.google.common.collect.", "ImmutableMap ImmutableSortedMap");
        add(Form.LIST, "java.util.", "PriorityQueue concurrent.BlockingQueue concurrent.ConcurrentLinkedQueue");
        add(Form.SET, "java.util.concurrent.", "CopyOnWriteArraySet ConcurrentSkipListSet");
        add(Form.MAP, "java.util.", "IdentityHashMap WeakHashMap concurrent.ConcurrentSkipListMap");
        for (String databind : List.of("com.fasterxml.jackson.databind.", "tools.jackson.databind.")) {
            add(Form.ANY, databind, "JsonNode");
            add(Form.MAP, databind, "node.ObjectNode");
            add(Form.LIST, databind, "node.ArrayNode");
        }
    }

    private LibraryTypes() {}

    private static void add(Form form, String prefix, String names) {
        Arrays.stream(names.split(" ", -1)).forEach(name -> FORMS.put(prefix + name, form));
    }

    static Set<String> names() {
        return FORMS.keySet();
    }

    static boolean has(String qualifiedName) {
        return FORMS.containsKey(qualifiedName);
    }

    public static @Nullable Form formOf(JavaType type) {
        if (!type.isArray()) {
            return FORMS.get(type.name());
        }
        return switch (type.argument(0).name()) {
            case "byte" -> Form.BASE64;
            case "char" -> Form.STRING;
            default -> Form.LIST;
        };
    }

    /** Whether an instance may be empty, which is null in JSON. */
    public static boolean isOptional(JavaType type) {
        return formOf(type) == Form.OPTIONAL || OPTIONAL_NUMBERS.contains(type.name());
    }

    /** Whether it tells an absent member from null. */
    static boolean isJsonNullable(JavaType type) {
        return type.name().equals(JSON_NULLABLE);
    }

    /** What an {@code Optional} or its like holds, and any other type as it is. */
    public static JavaType content(JavaType type) {
        return formOf(type) == Form.OPTIONAL ? content(type.argument(0)) : type;
    }

    /** Whether a class is one of Jackson's own for {@code java.time}, which do what it does without them. */
    static boolean isTimeCode(@Nullable JavaType type) {
        return type != null
                && (type.name().startsWith("com.fasterxml.jackson.datatype.jsr310.")
                        || type.name().startsWith("tools.jackson.databind.ext.javatime."));
    }

    /** The type of a form that takes no type arguments. */
    public static Type scalar(Form form, Span span) {
        Meta meta = Meta.at(span);
        return switch (form) {
            case NULL -> new NullType(meta);
            case BOOLEAN -> new BooleanType(meta);
            case BYTE ->
                new NumberType(
                        true, range(Keyword.MINIMUM, Byte.MIN_VALUE, Keyword.MAXIMUM, Byte.MAX_VALUE, span), meta);
            case SHORT ->
                new NumberType(
                        true, range(Keyword.MINIMUM, Short.MIN_VALUE, Keyword.MAXIMUM, Short.MAX_VALUE, span), meta);
            case INT -> new NumberType(true, format("int32", span), meta);
            case LONG -> new NumberType(true, format("int64", span), meta);
            case INTEGER -> new NumberType(true, List.of(), meta);

            case FLOAT -> new NumberType(false, format("float", span), meta);
            case DOUBLE -> new NumberType(false, format("double", span), meta);
            case NUMBER -> new NumberType(false, List.of(), meta);
            case STRING, OTHER_TIME, ENUM -> new StringType(List.of(), meta);
            case CHARACTER -> new StringType(range(Keyword.MIN_LENGTH, 1, Keyword.MAX_LENGTH, 1, span), meta);
            case UUID -> new StringType(format("uuid", span), meta);
            case DATE -> new StringType(format("date", span), meta);
            case DATE_TIME -> new StringType(format("date-time", span), meta);
            case BASE64 -> new StringType(format("byte", span), meta);
            case ANY, LIST, SET, MAP, OPTIONAL -> new AnyType(meta);
        };
    }

    private static List<Constraint> format(String format, Span span) {
        return List.of(Constraint.ofFormat(format, span));
    }

    private static List<Constraint> range(Keyword lower, int least, Keyword upper, int most, Span span) {
        return List.of(
                new Constraint(lower, JsonNumber.of(least), span), new Constraint(upper, JsonNumber.of(most), span));
    }
}
