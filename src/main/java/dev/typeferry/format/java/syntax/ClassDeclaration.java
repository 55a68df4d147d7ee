package dev.typeferry.format.java.syntax;

import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class of any kind, as it was written. */
public record ClassDeclaration(
        Kind kind,
        Member.Modifiers modifiers,
        String name,
        List<TypeParameter> typeParameters,
        List<Member.Variable> components,
        @Nullable TypeName superclass,
        List<TypeName> interfaces,
        List<TypeName> permitted,
        Contents contents,
        Span nameSpan,
        Span span) {

    /** Stands among the modifiers of the class that a compact source file implies. */
    public static final String IMPLICIT = "implicit";

    /** The class that holds all of a compact source file, and is named after it. */
    static ClassDeclaration implicit(Source source, Contents contents) {
        Span span = contents.methods().get(0).span();
        String name = Objects.toString(source.name(), "Main").replaceAll("^.*[/\\\\]|\\.java$", "");
        Member.Modifiers modifiers = new Member.Modifiers("", List.of(), Set.of(IMPLICIT));
        return new ClassDeclaration(
                Kind.CLASS, modifiers, name, List.of(), List.of(), null, List.of(), List.of(), contents, span, span);
    }

    /** The keyword that declares it. */
    public enum Kind {
        CLASS,
        INTERFACE,
        ENUM,
        RECORD,
        ANNOTATION
    }

    /** A type parameter with its first bound. */
    public record TypeParameter(String name, @Nullable TypeName bound) {}

    /**
     * What stands between its braces.
     *
     * @param reassigned the variables that an enum's initializer blocks and methods other than setters assign
     */
    public record Contents(
            List<Member.Constant> constants,
            List<Member.Variable> fields,
            List<Member.Method> constructors,
            List<Member.Method> methods,
            List<ClassDeclaration> classes,
            Set<String> reassigned) {
        static Contents empty() {
            return new Contents(
                    new ArrayList<>(),
                    new ArrayList<>(),
                    new ArrayList<>(),
                    new ArrayList<>(),
                    new ArrayList<>(),
                    new HashSet<>());
        }
    }
}
