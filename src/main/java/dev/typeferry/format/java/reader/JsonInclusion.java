package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.jackson.BeanProperty;
import dev.typeferry.format.java.jackson.EnumValues;
import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonString;
import java.util.stream.IntStream;

/** What {@code @JsonInclude}, on a member or on its class, leaves out of the JSON. */
final class JsonInclusion {
    private final BeanProperty member;
    private final JavaType type;
    private final ReadingContext context;
    private final String rule;
    private final boolean isOfClass;

    JsonInclusion(BeanProperty member, JavaType type, Bean bean, ReadingContext context) {
        this.member = member;
        this.type = type;
        this.context = context;
        String own = ruleIn(member.annotations());
        String ofClass = ruleIn(bean.annotations());
        this.rule = own.isEmpty() ? ofClass : own;
        this.isOfClass = ofClass.equals(rule);
    }

    private static String ruleIn(AnnotationSet annotations) {
        if (!annotations.has("JsonInclude")) {
            return annotations.choice("JsonSerialize", "include");
        }
        String stated = annotations.choice("JsonInclude", "value");
        return stated.isEmpty() ? "ALWAYS" : stated.equals("USE_DEFAULTS") ? "" : stated;
    }

    boolean dropsNull() {
        return switch (rule) {
            case "NON_NULL" -> !LibraryTypes.isOptional(type);
            case "NON_ABSENT", "NON_EMPTY" -> !LibraryTypes.isJsonNullable(type);
            case "NON_DEFAULT" -> !LibraryTypes.isJsonNullable(type) && !hasOwnDefault();
            default -> false;
        };
    }

    /** Whether some value that is not null is left out, such as 0 or an empty list. */
    boolean dropsValues() {
        boolean filled =
                type.annotations().has("NotEmpty") || type.annotations().has("NotBlank");
        return LibraryTypes.isJsonNullable(type)
                || switch (rule) {
                    case "CUSTOM" -> true;
                    case "NON_DEFAULT" -> !filled || hasOwnDefault();
                    case "NON_EMPTY" -> !filled && mayBeEmpty(LibraryTypes.content(type));
                    default -> false;
                };
    }

    /** On a class, {@code NON_DEFAULT} compares with what a new instance holds. */
    private boolean hasOwnDefault() {
        Variable field = member.field();
        return isOfClass && (field == null || field.initializer() != null);
    }

    private boolean mayBeEmpty(JavaType value) {
        if (member.annotations().has("JsonSerialize")) {
            return true;
        } else if (value.declared() == null) {
            LibraryTypes.Form form = LibraryTypes.formOf(value);
            Type plain = form == null ? null : LibraryTypes.scalar(form, value.span());
            return !(plain instanceof NumberType || plain instanceof BooleanType);
        }
        Bean bean = context.introspector().introspect(value);
        BeanProperty single = bean.value();
        if (single != null && bean.declared().is(Kind.ENUM)) {
            EnumValues values = new EnumValues(bean, false, context.symbols(), context.mapper());
            return IntStream.range(0, bean.declared().contents().constants().size())
                    .mapToObj(values::of)
                    .anyMatch(json -> json == null
                            || json.kind() == JsonKind.NULL
                            || (json instanceof JsonString text && text.value().isEmpty()));
        }
        return single != null
                ? single.type().declared() != null || mayBeEmpty(single.type())
                : Containers.in(bean) != null
                        || bean.annotations().has("JsonSerialize")
                        || hasBareSubtype(value, bean.declared());
    }

    private boolean hasBareSubtype(JavaType base, JavaClass declared) {
        return context.subtypes().isPolymorphic(declared)
                && Lists.any(
                        context.subtypes().of(base, declared),
                        subtype -> subtype.declared() != null
                                && context.introspector().introspect(subtype).value() != null);
    }
}
