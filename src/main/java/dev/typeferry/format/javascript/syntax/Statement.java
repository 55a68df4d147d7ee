package dev.typeferry.format.javascript.syntax;

import dev.typeferry.format.javascript.syntax.TypeNode.TypeParameter;
import dev.typeferry.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. Imports, exports and variables are split up, so that each names one thing. */
public sealed interface Statement {
    /** Stands for a whole module where an import or export otherwise has the name of one of its members. */
    String WHOLE_MODULE = "*";

    /** The name under which a module holds what it assigns with {@code export =}. */
    String ASSIGNED_EXPORT = "export=";

    String DEFAULT_EXPORT = "default";

    /** What all declarations have. */
    record Heading(String name, boolean exported, @Nullable Span doc, Span span) {}

    /** A statement that gives a name a meaning. */
    sealed interface Declaration extends Statement {
        Heading heading();

        default List<TypeParameter> typeParameters() {
            return List.of();
        }
    }

    record AliasDeclaration(Heading heading, List<TypeParameter> typeParameters, TypeNode type)
            implements Declaration {}

    /** An interface or a class. */
    record InterfaceDeclaration(
            Heading heading,
            List<TypeParameter> typeParameters,
            List<TypeNode> bases,
            List<Member> members,
            boolean isClass,
            boolean isAbstract)
            implements Declaration {}

    record EnumMember(
            String name,
            @Nullable Expression value,
            @Nullable Span doc,
            Span span) {}

    record EnumDeclaration(Heading heading, List<EnumMember> members) implements Declaration {}

    /** A variable or a function. */
    record VariableDeclaration(
            Heading heading,
            boolean constant,
            @Nullable TypeNode type,
            @Nullable Expression value) implements Declaration {}

    record NamespaceDeclaration(Heading heading, boolean ambient, List<Statement> body) implements Declaration {}

    /** <code>declare module "name" {}</code>; without a name, <code>declare global {}</code>. */
    record AmbientModule(@Nullable String module, List<Statement> body) implements Statement {}

    /** Gives a local name to a module's export; without a module, to a dotted name, as {@code import A = B.C} does. */
    record Import(String local, @Nullable String module, List<String> path, Span span) implements Statement {}

    /** Exports a local name, or a name of another module. */
    record Export(String exported, @Nullable String module, List<String> path, Span span) implements Statement {}

    record ExportAll(String module, Span span) implements Statement {}

    /** Marks an import or export of a list, which makes the file a module even if the list is empty. */
    record ModuleMarker(boolean exports) implements Statement {}

    record Return(Expression value) implements Statement {}

    /** {@code import "module"}, which is there for the module's effects. */
    record BareImport(String module, Span span) implements Statement {}

    record ExpressionStatement(Expression expression) implements Statement {}

    /** {@code for (const item of items)}, with a body that only declares variables and evaluates expressions. */
    record ForOf(List<Binding> item, Expression items, List<Statement> body, Span span) implements Statement {}

    /** One arm of an {@code if}. The last {@code else} has no condition. */
    record Branch(@Nullable Expression condition, List<Statement> body) {}

    /** Any other code. Only an {@code if} has branches. */
    record OtherCode(Span span, List<Branch> branches) implements Statement {
        OtherCode(Span span) {
            this(span, List.of());
        }
    }
}
