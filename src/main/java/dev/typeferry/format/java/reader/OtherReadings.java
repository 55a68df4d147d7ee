package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.Accessor;
import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.jackson.BeanProperty;
import dev.typeferry.format.java.jackson.Mapper;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reports where Jackson reads other JSON than it writes, which one type cannot say. */
final class OtherReadings {
    private static final String CONSEQUENCE = " Only what is written was converted.";

    private OtherReadings() {}

    static void reportOnClass(Bean bean, ReadingContext context) {
        JavaClass declared = bean.declared();
        BeanProperty value = bean.value();
        for (Accessor delegate : bean.delegates()) {
            Span span = Objects.requireNonNull(delegate.annotations().find("JsonCreator"))
                    .span();
            if (declared.is(Kind.ENUM)) {
                context.job()
                        .report(
                                Code.TYPE_ASSUMED,
                                span,
                                "This creator may read other values than the constants of " + declared.name()
                                        + " are written as." + CONSEQUENCE);
            } else if (!declared.has("sealed")
                    && (value == null
                            ? !isBuilder(delegate.type(), bean, context)
                            : !isAlike(value.type(), delegate.type()))) {
                context.job()
                        .report(
                                Mapper.NOT_APPLIED,
                                span,
                                "This creator may read other JSON than " + declared.name() + " is written as."
                                        + CONSEQUENCE);
            }
        }
        AnnotationUse deserialize = bean.annotations().find("JsonDeserialize");
        JavaType builder = deserialize == null ? null : deserialize.type("builder");
        if (deserialize != null && builder != null && builder.declared() != null) {
            reportBuilder(builder.declared(), deserialize, bean, context);
        }
        if (bean.annotations().has("Jacksonized") && value == null) {
            reportLomboksBuilder(bean, context);
        }
    }

    /** With operations, a class that a creator takes is looked into: a builder with the same members reads the same JSON. */
    private static boolean isBuilder(JavaType taken, Bean bean, ReadingContext context) {
        if (taken.declared() == null || !context.options().get(CommonOptions.OPERATIONS)) {
            return false;
        }
        Map<String, JavaType> read = new HashMap<>();
        context.introspector().introspect(taken).properties().forEach(member -> read.put(member.name(), member.type()));
        return read.size() == bean.properties().size()
                && Lists.all(bean.properties(), member -> {
                    JavaType type = read.get(member.name());
                    return type != null && isAlike(member.type(), type);
                });
    }

    /** It has a method for each field, also for one without a getter. */
    private static void reportLomboksBuilder(Bean bean, ReadingContext context) {
        Set<String> accounted = new HashSet<>();
        bean.accessors().stream()
                .filter(accessor -> accessor.isUsed() || accessor.isIgnored())
                .forEach(accessor -> accounted.add(accessor.name()));
        bean.accessors().stream()
                .filter(accessor -> accessor.role() == Accessor.Role.FIELD && !accounted.contains(accessor.name()))
                .forEach(field -> reportUnwritten(field.source().span(), bean, context));
    }

    private static void reportUnwritten(Span span, Bean bean, ReadingContext context) {
        context.job()
                .report(
                        Code.TYPE_ASSUMED,
                        span,
                        "The builder reads a member that " + bean.declared().name() + " does not write." + CONSEQUENCE);
    }

    /** Each method of a builder that has the prefix reads a member. */
    private static void reportBuilder(JavaClass builder, AnnotationUse naming, Bean bean, ReadingContext context) {
        AnnotationUse settings = context.symbols().own(builder).find("JsonPOJOBuilder");
        String prefix = settings != null && settings.has("withPrefix")
                ? settings.text("withPrefix")
                : naming.has("builderPrefix") ? naming.text("builderPrefix") : "with";
        Set<String> members = new HashSet<>();
        bean.accessors().forEach(accessor -> members.add((prefix + accessor.name()).toLowerCase(Locale.ROOT)));
        for (Method method : builder.contents().methods()) {
            if (method.parameters().size() == 1
                    && method.name().startsWith(prefix)
                    && !method.modifiers().has("static")
                    && !members.contains(method.name().toLowerCase(Locale.ROOT))
                    && !context.symbols().annotations(method, builder).isOn("JsonIgnore")) {
                reportUnwritten(method.span(), bean, context);
            }
        }
    }

    static void reportOnMember(BeanProperty member, ReadingContext context) {
        List<Accessor> readers = member.readers();
        if (member.read()
                && member.written()
                && !readers.isEmpty()
                && !Lists.any(readers, reader -> isAlike(member.type(), reader.type()))) {
            context.job()
                    .report(
                            Code.TYPE_ASSUMED,
                            readers.get(0).source().span(),
                            "'" + member.name() + "' is read as another type than it is written as." + CONSEQUENCE);
        }
    }

    /** Whether two types have the same JSON, as {@code int} and {@code Integer} or a list and an array have. */
    private static boolean isAlike(JavaType written, JavaType read) {
        JavaType first = LibraryTypes.content(written);
        JavaType second = LibraryTypes.content(read);
        LibraryTypes.Form form = formOf(first);
        boolean byName = form == null || form.isTime() || form == LibraryTypes.Form.ENUM;
        return (byName ? first.name().equals(second.name()) : form == formOf(second))
                && IntStream.range(
                                0,
                                Math.min(
                                        first.arguments().size(),
                                        second.arguments().size()))
                        .allMatch(i -> isAlike(first.argument(i), second.argument(i)));
    }

    private static LibraryTypes.@Nullable Form formOf(JavaType type) {
        LibraryTypes.Form form = LibraryTypes.formOf(type);
        return form == LibraryTypes.Form.SET ? LibraryTypes.Form.LIST : form;
    }
}
