package dev.typeferry.format.java.symbols;

import dev.typeferry.format.java.syntax.Expression;
import dev.typeferry.format.java.syntax.Member.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Opens annotations as Spring does: each stands for those on its own declaration too. */
public final class MetaAnnotations {
    private MetaAnnotations() {}

    /** The annotations, followed by all that they stand for. */
    public static AnnotationSet open(AnnotationSet written, Symbols symbols) {
        List<AnnotationUse> all = new ArrayList<>(written.all());
        Set<JavaClass> opened = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            AnnotationUse use = all.get(i);
            JavaClass declared = use.declared();
            if (declared != null && opened.add(declared)) {
                symbols.job().expand(use.own().all().size(), use.span(), "Meta-annotations");
                use.own().all().forEach(meta -> all.add(meta.overriddenBy(aliases(use, declared, meta, symbols))));
            }
        }
        return new AnnotationSet(all);
    }

    /** The elements that an annotation hands on with {@code @AliasFor}. An empty default says nothing. */
    private static Map<String, AnnotationUse.Element> aliases(
            AnnotationUse use, JavaClass declared, AnnotationUse meta, Symbols symbols) {
        Map<String, AnnotationUse.Element> aliases = new HashMap<>();
        for (Method method : declared.contents().methods()) {
            AnnotationUse alias = symbols.annotations(method, declared).findAny(Set.of("AliasFor"));
            AnnotationUse.Element value = use.elementOrDefault(method, declared);
            if (alias != null
                    && alias.choice("annotation").equals(meta.name())
                    && value != null
                    && !value.value().equals(new Expression.Literal(""))) {
                String target = alias.text("attribute") + alias.text("value");
                aliases.put(target.isEmpty() ? method.name() : target, value);
            }
        }
        return aliases;
    }
}
