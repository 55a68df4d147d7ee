package dev.typeferry.format.java.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.jackson.EnumValues;
import dev.typeferry.format.java.jackson.Introspector;
import dev.typeferry.format.java.jackson.JacksonSubtypes;
import dev.typeferry.format.java.jackson.Mapper;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Origin;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.model.Api;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Type;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import java.util.Set;

/** Makes the graph of the classes that are asked for, as roots or by an API's operations, and of all that they use. */
public final class GraphBuilder {
    private final ReadingContext context;
    private final Markers markers;
    private final ClassLowering classes;
    private final TypeLowering bodies;

    public GraphBuilder(Symbols symbols, Input input, Options options) {
        Job job = symbols.job();
        LombokConfig.report(symbols.classes().given(), input, job);
        Mapper mapper = new Mapper(
                options.get(JavaReader.JACKSON).version,
                options.get(JavaReader.NAMING),
                options.get(JavaReader.VISIBILITY));
        this.markers = new Markers(options.get(JavaReader.ANNOTATED));
        this.context = new ReadingContext(
                symbols,
                mapper,
                new Introspector(symbols, mapper),
                new JacksonSubtypes(symbols),
                new Nullness(symbols, options.get(JavaReader.NON_NULL)),
                new Definitions(job),
                new UnappliedAnnotations(symbols, markers),
                input.facts(),
                options,
                job);
        this.classes = new ClassLowering(context);
        this.bodies = new TypeLowering(context.with(new Nullness(symbols, Nullness.NonNull.ITEMS)));
    }

    void addRoots(Source document) {
        Roots roots = new Roots(context, document);
        if (markers.names().isEmpty()) {
            roots.addPlain();
        } else {
            roots.addMarked(markers);
        }
        defineAll();
        roots.addUnusedGenerics();
    }

    /** The JSON of a body. Neither it nor the items of a list that it is are null, unless an annotation says so. */
    public Type json(JavaType type, JavaClass owner) {
        reportChecks(type);
        return bodies.lower(type, false, owner);
    }

    /** A type with the constraints that the annotations of its source state. */
    public Type constrain(Type plain, JavaType source) {
        reportChecks(source);
        return Swagger.constrain(
                new BeanValidation(context).constrain(plain, source), source.annotations(), context.job());
    }

    /** A parameter's other annotations are Spring's business, and behind wildcards they may look like constraints. */
    private void reportChecks(JavaType type) {
        context.unapplied()
                .report(type.annotations()
                        .filter(use -> Origin.of(use.qualifiedName()) == Origin.CONSTRAINT
                                || use.own().has("Constraint")));
    }

    public Bean introspect(JavaType type) {
        return context.introspector().introspect(type);
    }

    public EnumValues valuesOf(JavaType enumeration) {
        Bean bean = introspect(enumeration);
        return new EnumValues(bean, LibraryScalars.isNumeric(bean.shape()), context.symbols(), context.mapper());
    }

    /** The API's types must have come from this builder. */
    public Graph build(Api api) {
        defineAll();
        classes.reportUnknownSubtypes();
        return context.definitions().toGraph(api);
    }

    /** A class that is found on the way may be a subtype of one whose union has been made without it. */
    private void defineAll() {
        Definitions definitions = context.definitions();
        Set<JavaClass> outdated;
        do {
            definitions.defineAll(classes::define);
            outdated = context.subtypes().discover(definitions.classes());
            definitions.reopen(outdated);
        } while (!outdated.isEmpty());
    }
}
