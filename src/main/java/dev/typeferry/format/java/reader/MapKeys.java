package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.jackson.BeanProperty;
import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Member;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonString;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that the keys of a map become. */
record MapKeys(ReadingContext context, TypeLowering types) {
    /** Null if they may be any text. */
    @Nullable
    Type of(JavaType key, JavaClass owner) {
        context.unapplied().report(key.annotations());
        JavaClass declared = key.declared();
        LibraryTypes.Form form = LibraryTypes.formOf(key);
        if (form == LibraryTypes.Form.STRING || form == LibraryTypes.Form.CHARACTER) {
            Type text = types.lower(key, false, owner);
            return text instanceof StringType && text.constraints().isEmpty() ? null : text;
        }
        BeanValidation.reportAll(key.annotations(), "on a key that is no text", context.job());
        Meta meta = Meta.at(key.span());
        if (declared != null) {
            return declared.is(Kind.ENUM) ? ofEnum(key, declared) : null;
        } else if (form == LibraryTypes.Form.ENUM || form == LibraryTypes.Form.BOOLEAN) {
            List<String> names = form == LibraryTypes.Form.ENUM
                    ? LibraryEnums.texts(key, context.mapper().versionFor(owner))
                    : List.of("true", "false");
            return new EnumType(
                    names.stream()
                            .map(name -> EnumType.Member.of(JsonString.of(name)))
                            .toList(),
                    meta);
        }
        boolean whole = key.name().equals("java.time.Year")
                || (form != null
                        && LibraryTypes.scalar(form, key.span()) instanceof NumberType number
                        && number.integer());
        return whole
                ? new StringType(List.of(new Constraint(Keyword.PATTERN, JsonString.of("^-?\\d+$"), key.span())), meta)
                : null;
    }

    private @Nullable Type ofEnum(JavaType key, JavaClass declared) {
        boolean hasOwnKeys = Lists.any(
                Lists.<Member>concat(
                        declared.contents().fields(), declared.contents().methods()),
                member -> context.symbols().annotations(member, declared).isOn("JsonKey"));
        if (!hasOwnKeys && isWrittenAsText(context.introspector().introspect(key))) {
            return context.definitions().reference(key, AnnotationSet.NONE);
        }
        context.job()
                .report(
                        Code.TYPE_WIDENED,
                        key.span(),
                        "As keys, the constants of " + declared.name()
                                + " are not written as they are as values, so any key is accepted.");
        return null;
    }

    private static boolean isWrittenAsText(Bean enumeration) {
        BeanProperty value = enumeration.value();
        return value == null
                ? !enumeration.annotations().has("JsonFormat")
                : value.type().name().equals("java.lang.String");
    }
}
