package dev.typeferry.format.javascript.binding;

import dev.typeferry.format.javascript.resolver.Specifier;
import dev.typeferry.format.javascript.syntax.SourceFile;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.format.javascript.syntax.Statement.AmbientModule;
import dev.typeferry.format.javascript.syntax.Statement.Declaration;
import dev.typeferry.format.javascript.syntax.Statement.Export;
import dev.typeferry.format.javascript.syntax.Statement.ExportAll;
import dev.typeferry.format.javascript.syntax.Statement.Import;
import dev.typeferry.format.javascript.syntax.Statement.ModuleMarker;
import dev.typeferry.format.javascript.syntax.Statement.NamespaceDeclaration;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Enters the statements of a file into namespaces. It follows no import. */
final class Binder {
    /** A {@code declare module "name"} block, which is bound once it is known whether it adds to a file. */
    record ModuleBlock(String module, List<Statement> body, Scope scope) {}

    private static final Set<String> OFTEN_AUGMENTED =
            Set.of("Window", "Document", "Navigator", "Element", "HTMLElement", "ImportMeta");

    private final Namespace builtIns;
    private final Namespace globals;
    private final Consumer<ModuleBlock> moduleBlocks;
    private final Set<Source> entries;

    Binder(Namespace builtIns, Namespace globals, List<Source> entries, Consumer<ModuleBlock> moduleBlocks) {
        this.builtIns = builtIns;
        this.globals = globals;
        this.entries = Set.copyOf(entries);
        this.moduleBlocks = moduleBlocks;
    }

    /** A file that neither imports nor exports is a script, whose declarations are global. */
    static boolean isModule(SourceFile file) {
        return Lists.any(file.statements(), statement -> statement instanceof ModuleMarker || exports(statement));
    }

    /** Binds a file. If it has no export at all, everything in it counts as exported. */
    void bindFile(SourceFile file, Scope scope) {
        boolean ambient = file.source().hasExtension("d.ts", "d.mts", "d.cts");
        bind(file.statements(), scope, ambient || !Lists.any(file.statements(), Binder::exports), ambient);
    }

    void bindAmbient(List<Statement> body, Scope scope) {
        bind(body, scope, true, true);
    }

    private static boolean exports(Statement statement) {
        return statement instanceof Export
                || listsExports(statement)
                || (statement instanceof Declaration declaration
                        && declaration.heading().exported());
    }

    private static boolean listsExports(Statement statement) {
        return statement instanceof ModuleMarker marker && marker.exports();
    }

    /** Where {@code exportsImplied}, everything is exported unless a list or an assignment says what is. */
    private void bind(List<Statement> body, Scope scope, boolean exportsImplied, boolean ambient) {
        boolean exportsAll = exportsImplied && !Lists.any(body, Binder::listsExports);
        Namespace namespace = scope.namespace;
        for (Statement statement : body) {
            if (statement instanceof Declaration declaration) {
                declare(declaration, scope, exportsAll, ambient);
            } else if (statement instanceof Import link) {
                namespace.imports.put(link.local(), new Namespace.Link(link.module(), link.path(), scope, link.span()));
            } else if (statement instanceof Export link) {
                namespace.exportedNames.add(link.exported());
                namespace.exports.put(
                        link.exported(), new Namespace.Link(link.module(), link.path(), scope, link.span()));
            } else if (statement instanceof ExportAll all) {
                namespace.starExports.add(new Namespace.Link(all.module(), List.of(), scope, all.span()));
            } else if (statement instanceof AmbientModule block) {
                bindBlock(block, scope);
            }
        }
        markListedExports(body, namespace);
    }

    private void bindBlock(AmbientModule block, Scope scope) {
        String module = block.module();
        if (module == null) {
            bindAmbient(block.body(), scope.enter(globals));
        } else {
            moduleBlocks.accept(new ModuleBlock(module, block.body(), scope));
        }
    }

    private void declare(Declaration declaration, Scope scope, boolean exportsAll, boolean ambient) {
        String name = declaration.heading().name();
        if (augmentsBuiltIn(declaration, scope)) {
            return;
        }
        Symbol symbol = scope.namespace.local(name, declaration.heading().span());
        if (exportsAll || declaration.heading().exported()) {
            symbol.export();
            scope.namespace.exportedNames.add(name);
        }
        if (declaration instanceof NamespaceDeclaration inner) {
            boolean innerAmbient = ambient || inner.ambient();
            bind(inner.body(), scope.enter(symbol.openNamespace()), innerAmbient, innerAmbient);
        } else {
            symbol.declare(new Symbol.Site(declaration, scope));
        }
    }

    /**
     * Methods that a package adds to {@code Array} must not hide it; a pasted script's own {@code File} must. Nor are
     * the members that a project adds to {@code Window}, or React's empty {@code HTMLElement}, the whole type.
     */
    private boolean augmentsBuiltIn(Declaration declaration, Scope scope) {
        String name = declaration.heading().name();
        boolean inEntryScript = entries.contains(scope.source) && scope.parent != null && scope.parent.parent == null;
        if (!scope.namespace.equals(globals) || inEntryScript) {
            return false;
        }
        return builtIns.locals.containsKey(name)
                || (declaration instanceof Statement.InterfaceDeclaration addition
                        && !entries.contains(scope.source)
                        && (OFTEN_AUGMENTED.contains(name)
                                || (addition.members().isEmpty() && Specifier.packageOf(scope.source) != null)));
    }

    private static void markListedExports(List<Statement> body, Namespace namespace) {
        for (Statement statement : body) {
            if (statement instanceof Export link && link.module() == null) {
                Symbol listed = namespace.locals.get(link.path().get(0));
                if (listed != null) {
                    listed.export();
                }
            }
        }
    }
}
