package dev.typeferry.format.java.jackson;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the constructor or factory through whose parameters Jackson reads a class's members. */
final class Creators {
    /**
     * A constructor or a factory, written or made by Lombok.
     *
     * @param parameters for one of Lombok's, the fields that it assigns
     * @param method null for one of Lombok's
     */
    record Creator(
            List<Variable> parameters,
            String access,
            AnnotationSet annotations,
            @Nullable Method method) {
        String mode() {
            return annotations.choice("JsonCreator", "mode");
        }

        boolean isMarked() {
            return annotations.has("JsonCreator") || annotations.has("ConstructorProperties");
        }
    }

    private final JavaClass owner;
    private final Symbols symbols;
    private final Predicate<String> isMember;
    private final List<Creator> all = new ArrayList<>();

    /** The test tells whether Jackson sees a member of this name without the creator. */
    Creators(JavaClass owner, Symbols symbols, Predicate<String> isMember) {
        this.owner = owner;
        this.symbols = symbols;
        this.isMember = isMember;
        List<Method> factories = Lists.filter(
                owner.contents().methods(), method -> method.modifiers().has("static"));
        for (Method method : Lists.concat(owner.contents().constructors(), factories)) {
            Creator creator = new Creator(
                    method.parameters(),
                    Visibility.accessOf(method.modifiers()),
                    symbols.annotations(method, owner),
                    method);
            if ((method.result() == null || creator.isMarked())
                    && !creator.mode().equals("DISABLED")) {
                all.add(creator);
            }
        }
        all.addAll(new Lombok(owner, symbols.own(owner)).constructors());
    }

    /** The one that is marked, or whose parameters are. */
    @Nullable
    Creator explicit() {
        return Stream.concat(
                        all.stream().filter(creator -> creator.isMarked() && takesMembers(creator)),
                        all.stream().filter(creator -> !creator.isMarked() && hasMarkedParameter(creator)))
                .findFirst()
                .orElse(null);
    }

    /** A class's only constructor with parameters. Jackson 2 takes it only if there is none without. */
    @Nullable
    Creator implicit(JacksonVersion version, Predicate<String> isVisible) {
        boolean isInner =
                owner.outer() != null && !owner.has("static") && !owner.outer().is(Kind.INTERFACE);
        if (!owner.is(Kind.CLASS) || owner.isAbstract() || isInner || Lists.any(all, Creator::isMarked)) {
            return null;
        }
        List<Creator> candidates =
                Lists.filter(all, creator -> version == JacksonVersion.TWO || !creator.parameters.isEmpty());
        return candidates.size() == 1 && isVisible.test(candidates.get(0).access) && takesMembers(candidates.get(0))
                ? candidates.get(0)
                : null;
    }

    /** The marked ones that take the whole value as their one parameter, or that choose among an enum's constants. */
    List<Creator> delegating() {
        return Lists.filter(
                all,
                creator -> creator.annotations.has("JsonCreator")
                        && !creator.parameters.isEmpty()
                        && (owner.is(Kind.ENUM) || !takesMembers(creator)));
    }

    private boolean takesMembers(Creator creator) {
        if (creator.mode().equals("DELEGATING")) {
            return false;
        }
        return creator.parameters.size() != 1
                || creator.mode().equals("PROPERTIES")
                || creator.annotations.has("ConstructorProperties")
                || hasMarkedParameter(creator)
                || isMember.test(creator.parameters.get(0).name());
    }

    private boolean hasMarkedParameter(Creator creator) {
        return creator.method != null
                && Lists.any(creator.parameters, parameter -> Accessor.isMarked(symbols.annotations(parameter, owner)));
    }
}
