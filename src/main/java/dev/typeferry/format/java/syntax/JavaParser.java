package dev.typeferry.format.java.syntax;

import dev.typeferry.format.java.syntax.ClassDeclaration.Contents;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.ClassDeclaration.TypeParameter;
import dev.typeferry.format.java.syntax.Expression.Annotation;
import dev.typeferry.format.java.syntax.Member.Body;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.format.java.syntax.Member.Modifiers;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses the declarations of a Java file. A fault in them is refused with its place. */
public final class JavaParser {
    private static final Set<String> MODIFIERS = Set.of(
            "public protected private static final abstract default sealed transient volatile synchronized native strictfp"
                    .split(" "));

    private final Scanner in;
    private final ExpressionParser expressions;
    private final TypeParser types;
    private final BodyParser bodies;

    private JavaParser(Source source, Job job) {
        this.in = new Scanner(source, job);
        this.expressions = new ExpressionParser(in);
        this.types = new TypeParser(in, expressions);
        this.bodies = new BodyParser(in, expressions);
    }

    public static CompilationUnit parse(Source source, Job job) {
        return new JavaParser(source, job).unit(source);
    }

    private CompilationUnit unit(Source source) {
        String packageName = "";
        List<Annotation> annotations = List.of();
        Map<String, String> imports = new HashMap<>();
        List<String> wildcards = new ArrayList<>();
        Contents top = Contents.empty();
        while (in.kind() != Scanner.Kind.END) {
            int start = in.start();
            Modifiers modifiers = modifiers(0);
            if (in.accept("package")) {
                packageName = qualifiedName();
                annotations = modifiers.annotations();
            } else if (in.accept("import")) {
                importInto(imports, wildcards);
            } else if (in.at("module") || in.at("open")) {
                break;
            } else if (!in.accept(';')) {
                Kind kind = classKeyword();
                if (kind != null) {
                    top.classes().add(declaration(kind, modifiers, start, 1));
                } else if (packageName.isEmpty() && atMember()) {
                    member(Kind.CLASS, "", modifiers, start, top, 1);
                } else {
                    throw in.expected("a class, a record, an enum or an interface");
                }
            }
        }
        if (!top.methods().isEmpty()) {
            wildcards.addAll(CompilationUnit.packagesOf("java.base"));
        } else if (!top.fields().isEmpty()) {
            throw in.fault(top.fields().get(0).span(), "A field may stand outside a class only beside a method main.");
        }
        List<ClassDeclaration> classes =
                top.methods().isEmpty() ? top.classes() : List.of(ClassDeclaration.implicit(source, top));
        return new CompilationUnit(source, packageName, annotations, imports, wildcards, classes);
    }

    /** Whether a field or a method is at hand, as at the top of a compact source file. */
    private boolean atMember() {
        if (in.kind() != Scanner.Kind.WORD) {
            return in.at('<');
        }
        int mark = in.mark();
        types.type(1);
        boolean named = in.kind() == Scanner.Kind.WORD;
        in.next();
        boolean found = named && (in.at('(') || in.at('=') || in.at(';') || in.at(',') || in.at('['));
        in.reset(mark);
        return found;
    }

    private void importInto(Map<String, String> imports, List<String> wildcards) {
        in.accept("static");
        int mark = in.mark();
        if (in.accept("module") && !in.at('.')) {
            wildcards.addAll(CompilationUnit.packagesOf(qualifiedName()));
            return;
        }
        in.reset(mark);
        String name = qualifiedName();
        if (name.endsWith(".*")) {
            wildcards.add(name.substring(0, name.length() - 2));
        } else {
            imports.put(name.substring(name.lastIndexOf('.') + 1), name);
        }
    }

    /** A name with its dots, and the semicolon after it. */
    private String qualifiedName() {
        StringBuilder name = new StringBuilder(types.identifier("a name"));
        while (in.accept('.')) {
            name.append('.').append(in.at('*') ? in.take() : types.identifier("a name"));
        }
        in.expect(';');
        return name.toString();
    }

    private Modifiers modifiers(int depth) {
        String doc = in.doc();
        List<Annotation> annotations = new ArrayList<>(0);
        Set<String> keywords = new HashSet<>(4);
        while (true) {
            doc = doc.isEmpty() ? in.doc() : doc;
            if (in.at('@') && !atAnnotationDeclaration()) {
                annotations.add(expressions.annotation(depth));
            } else if (in.kind() == Scanner.Kind.WORD && MODIFIERS.contains(in.text())) {
                keywords.add(in.take());
            } else if (in.accept("non")) {
                in.expect('-');
                in.accept("sealed");
            } else {
                return new Modifiers(doc, annotations, keywords);
            }
        }
    }

    private boolean atAnnotationDeclaration() {
        int mark = in.mark();
        in.next();
        boolean found = in.at("interface");
        in.reset(mark);
        return found;
    }

    /** Takes the keyword that begins a class, if one is at hand. */
    private @Nullable Kind classKeyword() {
        int mark = in.mark();
        if (in.accept("class")) {
            return Kind.CLASS;
        } else if (in.accept("interface")) {
            return Kind.INTERFACE;
        } else if (in.accept("enum")) {
            return Kind.ENUM;
        } else if (in.accept('@') && in.accept("interface")) {
            return Kind.ANNOTATION;
        } else if (in.accept("record") && !in.at('.')) {
            return Kind.RECORD;
        }
        in.reset(mark);
        return null;
    }

    private ClassDeclaration declaration(Kind kind, Modifiers modifiers, int start, int depth) {
        in.checkDepth(depth);
        Span nameSpan = in.span();
        String name = types.identifier("a name");
        List<TypeParameter> parameters = types.parameters(depth);
        List<Variable> components = kind == Kind.RECORD ? parameters(depth) : List.of();
        TypeName superclass = kind == Kind.CLASS && in.accept("extends") ? types.type(depth) : null;
        List<TypeName> interfaces =
                in.accept(kind == Kind.INTERFACE ? "extends" : "implements") ? types.types(depth) : List.of();
        List<TypeName> permitted = in.accept("permits") ? types.types(depth) : List.of();
        Contents contents = contents(kind, name, true, depth);
        return new ClassDeclaration(
                kind,
                modifiers,
                name,
                parameters,
                components,
                superclass,
                interfaces,
                permitted,
                contents,
                nameSpan,
                in.spanFrom(start));
    }

    private Contents contents(Kind kind, String name, boolean withConstants, int depth) {
        in.checkDepth(depth);
        Contents contents = Contents.empty();
        Span opening = in.span();
        in.expect('{');
        if (kind == Kind.ENUM && withConstants) {
            constants(contents.constants(), depth);
        }
        while (!in.accept('}')) {
            if (in.kind() == Scanner.Kind.END) {
                throw in.fault(opening, "The body of " + name + " is never closed.");
            } else if (!in.accept(';')) {
                int start = in.start();
                member(kind, name, modifiers(depth), start, contents, depth);
            }
        }
        return contents;
    }

    private void constants(List<Member.Constant> constants, int depth) {
        while (!in.at(';') && !in.at('}') && !in.accept(',')) {
            Modifiers modifiers = new Modifiers(in.doc(), expressions.annotations(depth), Set.of());
            Span span = in.span();
            String name = types.identifier("a constant");
            List<Expression> arguments = in.at('(') ? expressions.arguments(depth) : List.of();
            List<Method> methods =
                    in.at('{') ? contents(Kind.ENUM, name, false, depth + 1).methods() : List.of();
            constants.add(new Member.Constant(modifiers, name, arguments, methods, span));
            if (!in.accept(',') && !in.at(';') && !in.at('}')) {
                throw in.expected("',', ';' or '}'");
            }
        }
    }

    private void member(Kind owner, String ownerName, Modifiers modifiers, int start, Contents contents, int depth) {
        boolean inInterface = owner == Kind.INTERFACE || owner == Kind.ANNOTATION;
        if (inInterface && !modifiers.has("private")) {
            modifiers.keywords().add("public");
        }
        Kind nested = classKeyword();
        if (nested != null) {
            contents.classes().add(declaration(nested, modifiers, start, depth + 1));
            return;
        } else if (in.at('{')) {
            noteAssignments(owner, contents);
            in.skipBrackets();
            return;
        }
        List<TypeParameter> typeParameters = types.parameters(depth);
        TypeName type = types.type(depth);
        if (type.name().equals(ownerName) && (in.at('(') || in.at('{'))) {
            List<Variable> parameters = in.at('(') ? parameters(depth) : List.of();
            List<TypeName> thrown = thrown(depth);
            Body body = in.accept(';')
                    ? Body.UNKNOWN
                    : owner == Kind.ENUM ? bodies.enumConstructor(depth) : bodies.method(false, depth);
            contents.constructors()
                    .add(new Method(
                            modifiers,
                            typeParameters,
                            null,
                            ownerName,
                            parameters,
                            thrown,
                            body,
                            Span.NONE,
                            type.span()));
            return;
        }
        Span span = in.span();
        String name = types.identifier("a name");
        if (in.at('(')) {
            List<Variable> parameters = parameters(depth);
            TypeName result = types.dimensions(type, depth);
            // The default of an annotation's element is what it returns.
            Body body = in.accept("default") ? Body.returning(expressions.elementValue(depth)) : Body.UNKNOWN;
            List<TypeName> thrown = thrown(depth);
            Span block = Span.NONE;
            if (!in.accept(';')) {
                int opening = in.start();
                if (!name.startsWith("set")) {
                    noteAssignments(owner, contents);
                }
                body = bodies.method(owner == Kind.ENUM || inInterface || modifiers.has("static"), depth);
                block = in.spanFrom(opening);
            }
            contents.methods()
                    .add(new Method(modifiers, typeParameters, result, name, parameters, thrown, body, block, span));
            return;
        }
        if (inInterface) {
            modifiers.keywords().addAll(List.of("static", "final"));
        }
        contents.fields().add(variable(modifiers, type, name, span, depth));
        while (in.accept(',')) {
            span = in.span();
            contents.fields().add(variable(modifiers, type, types.identifier("a name"), span, depth));
        }
        in.expect(';');
    }

    private Variable variable(Modifiers modifiers, TypeName type, String name, Span span, int depth) {
        TypeName whole = types.dimensions(type, depth);
        return new Variable(modifiers, whole, name, in.accept('=') ? expressions.expression(depth) : null, span);
    }

    private List<Variable> parameters(int depth) {
        List<Variable> parameters = new ArrayList<>(2);
        in.expect('(');
        while (!in.accept(')')) {
            if (!parameters.isEmpty() && !in.accept(',')) {
                throw in.expected("',' or ')'");
            }
            Modifiers modifiers = modifiers(depth);
            TypeName type = types.type(depth);
            Span span = in.span();
            parameters.add(variable(modifiers, type, types.identifier("a name"), span, depth));
        }
        return parameters;
    }

    private List<TypeName> thrown(int depth) {
        return in.accept("throws") ? types.types(depth) : List.of();
    }

    private void noteAssignments(Kind owner, Contents contents) {
        if (owner == Kind.ENUM) {
            contents.reassigned().addAll(bodies.assignedNames());
        }
    }
}
