package dev.typeferry;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the layering of docs/internals/architecture.md. */
class ArchitectureTest {
    static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.typeferry");

    private static final List<String> LAYERS = List.of(
            "api",
            "text",
            "tree",
            "regex",
            "model",
            "option",
            "analysis",
            "pass",
            "nominal",
            "schemacheck",
            "format",
            "convert",
            "locate",
            "validate",
            "diff",
            "reply",
            "project",
            "maven",
            "cli",
            "web");

    /**
     * The formats that are built on others. Any that is not listed stands alone. In TypeScript, {@code z.infer<typeof X>}
     * has the type of a Zod schema, and a tag may hold a JSON Schema. GraphQL's queries stand in the templates of scripts.
     */
    private static final Map<String, List<String>> FOUNDATIONS = Map.of(
            "openapi", List.of("jsonschema"),
            "asyncapi", List.of("jsonschema"),
            "graphql", List.of("javascript"),
            "crd", List.of("jsonschema"),
            "typescript", List.of("javascript", "jsonschema", "zod"),
            "suretype", List.of("jsonschema", "javascript"),
            "zod", List.of("javascript"));

    private static final Pattern FORMAT_PACKAGE = Pattern.compile("dev\\.typeferry\\.format\\.(?!files\\b)(\\w+)");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage("dev.typeferry." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.stream()
                            .skip(i + 1L)
                            .map(layer -> "dev.typeferry." + layer + "..")
                            .toArray(String[]::new))
                    .check(SOURCE);
        }
    }

    @Test
    void noPackagesImportEachOther() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void noFormatsImportEachOther() {
        slices().matching("dev.typeferry.format.(*)..")
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
    }

    @Test
    void formatsMeetOnlyWhereOneIsBuiltOnAnother() {
        List<String> strays = new ArrayList<>();
        for (JavaClass user : SOURCE) {
            String format = formatOf(user);
            for (Dependency use : user.getDirectDependenciesFromSelf()) {
                String used = formatOf(use.getTargetClass());
                if (format != null
                        && used != null
                        && !used.equals(format)
                        && !FOUNDATIONS.getOrDefault(format, List.of()).contains(used)) {
                    strays.add(use.getDescription());
                }
            }
        }

        assertThat(strays).isEmpty();
    }

    /** Validating uses JSON Schema's writer as its engine. Whatever else depends on a format must ask its traits. */
    @Test
    void onlyTheTableOfFormatsAndTheJavaApiKnowAFormat() {
        List<String> strays = new ArrayList<>();
        for (JavaClass user : SOURCE) {
            if (formatOf(user) == null && !user.getSimpleName().matches("Formats|Detector|Typeferry|TypeSchema")) {
                user.getDirectDependenciesFromSelf().stream()
                        .filter(use -> formatOf(use.getTargetClass()) != null)
                        .forEach(use -> strays.add(use.getDescription()));
            }
        }

        assertThat(strays).isEmpty();
    }

    /** Inside {@code format}, the same words are extensions and the names of npm packages. */
    @Test
    void nothingTellsFormatsApartByTheirIds() throws IOException {
        String ids = Formats.ALL.stream().map(Format::id).collect(Collectors.joining("|", "\"(", ")\""));
        Path root = Path.of("src/main/java/dev/typeferry");
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String text = Files.readString(file);
                assertThat(text).as("%s", file).doesNotContainPattern("\\.id\\(\\)\\.equals\\(" + ids);
                if (!file.startsWith(root.resolve("format"))) {
                    assertThat(Pattern.compile(ids).matcher(text).results().map(MatchResult::group))
                            .as("the ids in %s", file)
                            .isEmpty();
                }
            }
        }
    }

    @Test
    void springStaysInTheWebLayer() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.typeferry.web..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..")
                .check(SOURCE);
    }

    /** It is optional, and slow to load. Its other entries resolve references, which opens files and connections. */
    @Test
    void oneClassCallsSwaggerParserAndOnlyToConvert() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.typeferry.web..")
                .and()
                .haveNameNotMatching(".*\\.SwaggerLibrary\\$Call")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.swagger..", "com.fasterxml.jackson.core..", "com.fasterxml.jackson.databind..")
                .check(SOURCE);
        noClasses()
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "swagger-parser resolves",
                        access -> access.getTarget()
                                .getFullName()
                                .matches("io\\.swagger\\..*(Parser\\.|Resolver|readLocation|readContents).*")))
                .check(SOURCE);
    }

    @Test
    void nothingThatServesADocumentCanOpenAFileOrAConnection() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "dev.typeferry", "dev.typeferry.project..", "dev.typeferry.maven..", "dev.typeferry.cli..")
                .and()
                .haveNameNotMatching(".*\\.Disk(Files|Tree).*")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.nio\\.file\\.Files|java\\.io\\.File\\w*|java\\.net\\.(URL|Socket|http\\..*)|.*\\.Disk(Files|Tree)")
                .check(SOURCE);
    }

    @Test
    void onlyTheCommandRunsGit() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.typeferry.cli.git")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Process.class, ProcessBuilder.class)
                .check(SOURCE);
    }

    private static String formatOf(JavaClass type) {
        Matcher inFormat = FORMAT_PACKAGE.matcher(type.getPackageName());
        return inFormat.lookingAt() ? inFormat.group(1) : null;
    }
}
