package dev.typeferry;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the layering of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.typeferry");

    private static final List<String> LAYERS = List.of(
            "text",
            "tree",
            "regex",
            "model",
            "option",
            "analysis",
            "pass",
            "format",
            "convert",
            "locate",
            "validate",
            "reply",
            "cli",
            "web");

    /** For each format, the others that it is built on. */
    private static final Map<String, List<String>> FORMATS = Map.of(
            "jsonschema",
            List.of(),
            "openapi",
            List.of("jsonschema"),
            "coretypes",
            List.of(),
            "javascript",
            List.of(),
            "typescript",
            List.of("javascript"),
            "suretype",
            List.of("jsonschema", "javascript", "typescript"),
            "graphql",
            List.of(),
            "decap",
            List.of());

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage("dev.typeferry." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(
                            packages("dev.typeferry.", LAYERS.stream().skip(i + 1L)))
                    .check(SOURCE);
        }
    }

    @Test
    void formatsMeetOnlyWhereOneIsBuiltOnAnother() {
        FORMATS.forEach((format, foundations) -> noClasses()
                .that()
                .resideInAPackage("dev.typeferry.format." + format + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(
                        "dev.typeferry.format.",
                        FORMATS.keySet().stream()
                                .filter(other -> !other.equals(format) && !foundations.contains(other))))
                .check(SOURCE));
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

    @Test
    void nothingThatServesADocumentCanOpenAFileOrAConnection() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.typeferry", "dev.typeferry.cli..")
                .and()
                .haveNameNotMatching(".*\\.DiskFiles.*")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.nio\\.file\\.Files|java\\.io\\.File\\w*|java\\.net\\.(URL|Socket|http\\..*)|.*\\.DiskFiles")
                .check(SOURCE);
    }

    private static String[] packages(String prefix, Stream<String> names) {
        return names.map(name -> prefix + name + "..").toArray(String[]::new);
    }
}
