package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.jackson.BeanProperty;
import dev.typeferry.format.java.jackson.EnumValues;
import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.syntax.Member;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;

/** Lists the values of an enum. */
final class EnumLowering {
    private EnumLowering() {}

    /** Those that only running would tell are reported, and any value of their type stands beside the others. */
    static Type lower(Bean bean, boolean byOrdinal, TypeLowering types, ReadingContext context) {
        JavaClass declared = bean.declared();
        Meta meta = Meta.at(declared.declaration().nameSpan());
        EnumValues values = new EnumValues(bean, byOrdinal, context.symbols(), context.mapper());
        List<Member.Constant> constants = declared.contents().constants();
        List<EnumType.Member> listed = new ArrayList<>();
        List<Member.Constant> computed = new ArrayList<>();
        for (int i = 0; i < constants.size(); i++) {
            Member.Constant constant = constants.get(i);
            AnnotationSet annotations = context.symbols().annotations(constant, declared);
            context.unapplied().report(annotations);
            JsonValue value = values.of(i);
            if (value == null) {
                computed.add(constant);
            } else {
                Annotations said = Documentation.of(constant.modifiers().doc(), annotations)
                        .build();
                listed.add(new EnumType.Member(value, constant.name(), new Meta(constant.span(), said)));
            }
        }
        BeanProperty value = bean.value();
        boolean reshaped =
                value != null && (value.annotations().has("JsonFormat") || types.custom(value.annotations()) != null);
        if (value != null && reshaped) {
            context.job()
                    .report(
                            Code.TYPE_WIDENED,
                            value.span(),
                            "The values of " + declared.name() + " are formatted, so they are not listed.");
            return types.valueOf(value);
        } else if (computed.isEmpty()) {
            return EnumType.of(listed, meta);
        }
        context.job()
                .report(
                        Code.NOT_STATIC,
                        computed.get(0).span(),
                        "The value of " + declared.name() + "."
                                + computed.get(0).name()
                                + " cannot be worked out without running code, so "
                                + (listed.isEmpty()
                                        ? "the enum's values are not listed."
                                        : "other values are accepted too."));
        Type any = value == null ? new StringType(List.of(), meta) : types.valueOf(value);
        return listed.isEmpty() ? any : Union.of(List.of(EnumType.of(listed, meta), any), meta);
    }
}
