package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.jackson.Mapper;
import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import java.util.List;
import java.util.Set;

/** Reports the annotations that may change the JSON in a way that the graph does not show. */
final class UnknownAnnotations {
    private static final Code ALIAS = Code.loss("alias-not-accepted", Severity.INFO);

    /** Those that are applied elsewhere, or that leave the JSON as it is. */
    private static final Set<String> JACKSON = words(
            "JsonProperty JsonGetter JsonSetter JsonIgnore JsonIgnoreProperties"
                    + " JsonIncludeProperties JsonIgnoreType JsonInclude JsonValue JsonCreator JsonUnwrapped JsonAnyGetter JsonAnySetter"
                    + " JsonAutoDetect JsonNaming JsonFormat JsonRawValue JsonTypeInfo JsonSubTypes JsonTypeName JsonTypeIdResolver"
                    + " JsonPropertyOrder JsonPropertyDescription JsonClassDescription JsonView JsonManagedReference JsonBackReference"
                    + " JsonEnumDefaultValue JsonPOJOBuilder JsonRootName JsonMerge JsonKey JacksonAnnotationsInside EnumNaming");

    private static final Set<String> LOMBOK = words(
            "Data Value Getter Setter Accessors FieldDefaults NonNull Builder"
                    + " SuperBuilder Jacksonized Default ObtainVia Singular With Wither WithBy NoArgsConstructor AllArgsConstructor"
                    + " RequiredArgsConstructor ToString EqualsAndHashCode Include Exclude FieldNameConstants Generated NonFinal"
                    + " PackagePrivate Tolerate SneakyThrows Synchronized Locked UtilityClass ExtensionMethod StandardException");

    private UnknownAnnotations() {}

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }

    static void reportOnClass(Bean bean, ReadingContext context) {
        Job job = context.job();
        report(bean.annotations(), job);
        for (AnnotationUse use : bean.annotations().all()) {
            if (BeanValidation.isConstraint(use)) {
                job.report(Code.CONSTRAINT_NOT_ENFORCED, use.span(), "@" + use.name() + " on a class was left out.");
            }
        }
        JavaClass declared = bean.declared();
        for (Method method : Lists.concat(
                declared.contents().constructors(), declared.contents().methods())) {
            AnnotationSet annotations =
                    context.symbols().annotations(method.modifiers().annotations(), declared);
            AnnotationUse check = annotations.findAny(Set.of("AssertTrue", "AssertFalse"));
            if (check != null
                    && !Lists.any(
                            bean.properties(),
                            member -> member.accessors().get(0).source().span().equals(method.span()))) {
                job.report(
                        Code.CONSTRAINT_NOT_ENFORCED,
                        check.span(),
                        "The check in " + method.name() + "() is code, and was left out.");
            }
            AnnotationUse creator = annotations.find("JsonCreator");
            if (creator != null && readsAnotherForm(creator, method, bean, context)) {
                job.report(
                        Mapper.NOT_APPLIED,
                        creator.span(),
                        "This creator may read other JSON than " + declared.name()
                                + " is written as. Only what is written was converted.");
            }
        }
        for (Variable field : declared.contents().fields()) {
            AnnotationUse delegate = context.symbols()
                    .annotations(field.modifiers().annotations(), declared)
                    .find("Delegate");
            if (delegate != null) {
                notUnderstood(delegate, job);
            }
        }
    }

    /** A creator with one unnamed parameter takes the whole value, which only a {@code @JsonValue} writes back. */
    private static boolean readsAnotherForm(AnnotationUse creator, Method method, Bean bean, ReadingContext context) {
        if (method.parameters().size() != 1
                || bean.value() != null
                || bean.declared().is(Kind.ENUM)
                || bean.declared().has("sealed")) {
            return false;
        }
        Variable parameter = method.parameters().get(0);
        String mode = creator.choice("mode");
        boolean named = mode.equals("PROPERTIES")
                || context.symbols()
                        .annotations(parameter.modifiers().annotations(), bean.declared())
                        .has("JsonProperty")
                || Lists.any(bean.properties(), member -> member.name().equals(parameter.name()));
        return mode.equals("DELEGATING") || !named;
    }

    static void report(AnnotationSet annotations, Job job) {
        for (AnnotationUse use : annotations.all()) {
            if (use.is("JsonAlias")) {
                job.report(
                        ALIAS,
                        use.span(),
                        "Jackson also reads this under " + String.join(", ", use.texts("value"))
                                + ". Only the name that it writes was kept.");
            } else if (use.is("JsonDeserialize")) {
                reportElements(use, List.of("using", "contentUsing", "keyUsing", "converter", "contentConverter"), job);
            } else if (use.is("JsonSerialize")) {
                reportElements(use, List.of("as", "contentAs", "keyUsing"), job);
            } else if (use.is("JsonFormat")) {
                use.choices("with").stream()
                        .filter(feature -> feature.contains("SINGLE") || feature.contains("CASE"))
                        .forEach(feature -> job.report(
                                Mapper.NOT_APPLIED, use.span(), "The feature " + feature + " was not applied."));
            } else if (isCustomConstraint(use)) {
                job.report(
                        Code.CONSTRAINT_NOT_ENFORCED,
                        use.span(),
                        "The check of @" + use.name() + " is code, and was left out.");
            } else if (isUnknown(use)) {
                notUnderstood(use, job);
            }
        }
    }

    private static void reportElements(AnnotationUse use, List<String> elements, Job job) {
        for (String element : elements) {
            String code = use.choice(element);
            // The deserializers of java.time read what is written without them.
            if (!code.isEmpty() && !code.equals("None") && !LibraryTypes.isTimeCode(use.type(element))) {
                job.report(
                        Mapper.NOT_APPLIED,
                        use.span(),
                        "'" + element + " = " + code
                                + "' was not applied, so Jackson may take or make other JSON than the class shows.");
            }
        }
    }

    private static boolean isCustomConstraint(AnnotationUse use) {
        AnnotationUse constraint = use.own().find("Constraint");
        return constraint != null && constraint.has("validatedBy");
    }

    private static boolean isUnknown(AnnotationUse use) {
        String name = use.name();
        return switch (use.origin()) {
            case JACKSON -> !JACKSON.contains(name) && !name.startsWith("JacksonXml");
            case LOMBOK -> !LOMBOK.contains(name) && !use.qualifiedName().startsWith("lombok.extern.");
            case UNSTATED -> (name.matches("Json[A-Z].*") && !JACKSON.contains(name)) || name.equals("JacksonInject");
            // The project's own annotation may be a bundle of Jackson's, or a constraint.
            case OTHER -> isOfProject(use) || use.has("message");
            case VALIDATION, SWAGGER, DECLARED -> false;
        };
    }

    private static boolean isOfProject(AnnotationUse use) {
        String[] own = use.scope().unit().packageName().split("\\.", 3);
        return own.length > 1 && use.qualifiedName().startsWith(own[0] + "." + own[1] + ".");
    }

    private static void notUnderstood(AnnotationUse use, Job job) {
        job.report(Mapper.NOT_APPLIED, use.span(), "@" + use.name() + " is not understood. It may change the JSON.");
    }
}
