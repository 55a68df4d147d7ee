package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.JacksonVersion;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The JSON of a library's class without type arguments, as {@code @JsonFormat} shapes it. A shape that does not fit has no effect. */
final class LibraryScalars {
    /** The classes whose serializers look at no shape. */
    private static final Pattern UNSHAPED = Pattern.compile("(?:Atomic|Optional)\\w+|Void");

    /** The least and the most numbers in the array that a time without an instant is written as. */
    private static final Map<String, List<Integer>> PARTS = Map.of(
            "LocalDate", List.of(3, 3),
            "LocalDateTime", List.of(5, 7),
            "LocalTime", List.of(2, 4),
            "OffsetTime", List.of(3, 5),
            "YearMonth", List.of(2, 2),
            "MonthDay", List.of(2, 2));

    private final ReadingContext context;
    private final JavaType type;
    private final LibraryTypes.Form form;
    private final JavaClass owner;
    private final String shape;
    private final boolean hasPattern;
    private final Meta meta;

    private LibraryScalars(JavaType type, LibraryTypes.Form form, JavaClass owner, ReadingContext context) {
        this.context = context;
        this.type = type;
        this.form = form;
        this.owner = owner;
        this.shape = type.annotations().choice("JsonFormat", "shape");
        AnnotationUse format = type.annotations().find("JsonFormat");
        this.hasPattern = format != null && format.has("pattern") && !"".equals(format.peek("pattern"));
        this.meta = Meta.at(type.span());
    }

    static Type lower(JavaType type, LibraryTypes.Form form, JavaClass owner, ReadingContext context) {
        LibraryScalars scalar = new LibraryScalars(type, form, owner, context);
        return form.isTime() ? scalar.time() : form == LibraryTypes.Form.ENUM ? scalar.enumeration() : scalar.other();
    }

    /** Whether a shape makes numbers of a time or of an enum's constant. */
    static boolean isNumeric(String shape) {
        return shape.startsWith("NUMBER") || shape.equals("ARRAY");
    }

    static boolean isObject(String shape) {
        return shape.equals("OBJECT") || shape.equals("POJO");
    }

    private Type other() {
        Type plain = as(form);
        if (type.simpleName().equals("HttpStatus")) {
            context.job()
                    .report(
                            Code.CONSTRAINT_NOT_ENFORCED,
                            type.span(),
                            "The constants of HttpStatus are not listed, so any text is accepted.");
            return isNumeric(shape) ? as(LibraryTypes.Form.INTEGER) : plain;
        } else if (shape.isEmpty() || UNSHAPED.matcher(type.simpleName()).matches()) {
            return plain;
        } else if (shape.equals("STRING") && (plain instanceof NumberType || plain instanceof BooleanType)) {
            return as(LibraryTypes.Form.STRING);
        } else if (shape.equals("BINARY") && form == LibraryTypes.Form.UUID) {
            return as(LibraryTypes.Form.BASE64);
        }
        return form == LibraryTypes.Form.BOOLEAN && shape.startsWith("NUMBER") ? numbers(0, 2) : plain;
    }

    private Type time() {
        String name = type.simpleName();
        if (!type.name().startsWith("java.time.")) {
            return shape.startsWith("NUMBER") ? as(LibraryTypes.Form.INTEGER) : text();
        } else if (isNumeric(shape)) {
            boolean whole = name.equals("Year") || (shape.equals("NUMBER_INT") && form != LibraryTypes.Form.OTHER_TIME);
            List<Integer> parts = PARTS.get(name);
            return whole ? as(LibraryTypes.Form.INTEGER) : parts != null ? parts(parts) : as(LibraryTypes.Form.NUMBER);
        } else if (name.equals("Year") && !hasPattern && !shape.equals("STRING") && version() == JacksonVersion.THREE) {
            noteThatTwo("writes a Year as text");
            return as(LibraryTypes.Form.INTEGER);
        }
        return text();
    }

    private Type text() {
        AnnotationUse format = type.annotations().find("JsonFormat");
        boolean withZone = format != null && format.choices("with").contains("WRITE_DATES_WITH_ZONE_ID");
        return as(hasPattern || withZone ? LibraryTypes.Form.STRING : form);
    }

    private Type parts(List<Integer> count) {
        Type part = as(LibraryTypes.Form.INTEGER);
        // An OffsetTime has hours and minutes, and ends in its offset.
        Bounds bounds = new Bounds(
                type.simpleName().equals("OffsetTime")
                        ? new ArrayType(
                                List.of(part, part),
                                Union.of(List.of(part, as(LibraryTypes.Form.STRING)), meta),
                                List.of(),
                                meta)
                        : ArrayType.of(part, meta));
        bounds.addSize(count.get(0), count.get(1), meta.span());
        return bounds.toType();
    }

    private Type enumeration() {
        JacksonVersion version = version();
        List<String> texts = LibraryEnums.texts(type, version);
        if (!texts.equals(LibraryEnums.texts(type, JacksonVersion.TWO))) {
            noteThatTwo("writes the names of the constants of " + type.simpleName() + ", and not their toString()");
        }
        boolean isMonthOfThree = type.simpleName().equals("Month") && version == JacksonVersion.THREE;
        if (isObject(shape) || (isMonthOfThree && isNumeric(shape))) {
            return context.unknown(
                    type.span(), "The shape " + shape + " is not understood for " + type.simpleName() + ".");
        } else if (isNumeric(shape)) {
            return numbers(0, texts.size());
        }
        Type names = listOf(texts.stream().map(JsonString::of));
        if (!isMonthOfThree) {
            return names;
        }
        // Jackson 3 writes a month's number, and reads its name too.
        return hasPattern ? as(LibraryTypes.Form.STRING) : Union.of(List.of(numbers(1, texts.size() + 1), names), meta);
    }

    private void noteThatTwo(String whatTwoDoes) {
        context.mapper().noteDifference(owner, type.span(), whatTwoDoes, context.job());
    }

    private JacksonVersion version() {
        return context.mapper().versionFor(owner);
    }

    private Type numbers(int from, int until) {
        return listOf(IntStream.range(from, until).mapToObj(JsonNumber::of));
    }

    private Type listOf(Stream<? extends JsonValue> values) {
        return new EnumType(values.map(EnumType.Member::of).toList(), meta);
    }

    private Type as(LibraryTypes.Form other) {
        return LibraryTypes.scalar(other, meta.span());
    }
}
