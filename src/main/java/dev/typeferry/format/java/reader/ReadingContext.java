package dev.typeferry.format.java.reader;

import dev.typeferry.format.MissingReferences;
import dev.typeferry.format.SourceFacts;
import dev.typeferry.format.java.jackson.Introspector;
import dev.typeferry.format.java.jackson.JacksonSubtypes;
import dev.typeferry.format.java.jackson.Mapper;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Type;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;

/** What the parts of one reading share. */
record ReadingContext(
        Symbols symbols,
        Mapper mapper,
        Introspector introspector,
        JacksonSubtypes subtypes,
        Nullness nullness,
        Definitions definitions,
        UnappliedAnnotations unapplied,
        SourceFacts facts,
        Options options,
        Job job) {

    ReadingContext with(Nullness other) {
        return new ReadingContext(
                symbols, mapper, introspector, subtypes, other, definitions, unapplied, facts, options, job);
    }

    /** Whether it is as {@code record Text(@JsonValue String value)} inside its sealed interface, and so needs no name. */
    boolean isBareAlternative(JavaClass declared) {
        JavaClass outer = declared.outer();
        return outer != null
                && outer.has("sealed")
                && declared.is(Kind.RECORD)
                && symbols.classes().lineage(declared).contains(outer)
                && symbols.inherited(declared).all().isEmpty()
                && introspector.introspect(JavaType.raw(declared)).value() != null;
    }

    /** Reports a class that is not at hand, and gives the type that stands in for it. */
    Type missing(JavaType type) {
        return MissingReferences.standIn(
                type.span(),
                "The class " + type.name()
                        + (type.name().startsWith("java.") ? " has no known JSON form." : " is not among the sources."),
                null,
                options,
                job);
    }

    void missingAncestor(JavaType type) {
        String cause = "The supertype " + type.name() + " is not among the sources.";
        CommonOptions.MissingRef policy = options.get(CommonOptions.MISSING_REF);
        if (policy == CommonOptions.MissingRef.ERROR) {
            throw job.refusal(Code.MISSING_REFERENCE, type.span(), cause);
        }
        Severity severity = policy == CommonOptions.MissingRef.WARN ? Severity.WARNING : Severity.INFO;
        job.report(
                Code.loss(Code.MISSING_REFERENCE.id(), severity),
                type.span(),
                cause + " Any members that it adds were left out.");
    }

    /** Reports what cannot be told from the source, and gives the type of any value. */
    Type unknown(Span span, String reason) {
        job.report(Code.TYPE_WIDENED, span, reason + MissingReferences.CONSEQUENCE);
        return new AnyType(Meta.at(span));
    }
}
