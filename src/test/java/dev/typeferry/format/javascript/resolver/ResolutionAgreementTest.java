package dev.typeferry.format.javascript.resolver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.typeferry.Typeferry;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.format.javascript.resolver.RandomProjects.Project;
import dev.typeferry.option.Options;
import dev.typeferry.testing.NodeTools;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wherever the compiler finds a file for an import, that file is the one that is read. */
@Tag("e2e")
class ResolutionAgreementTest {
    private static final int CASES = Integer.getInteger("differential.cases", 1000);

    @TempDir
    Path folder;

    @Test
    void anImportLeadsWhereTheCompilerSays() throws Exception {
        RandomProjects random = new RandomProjects(Long.getLong("differential.seed", 1));
        List<Project> projects = Stream.generate(random::next).limit(CASES).toList();
        NodeTools.project(folder);
        new ObjectMapper().writeValue(folder.resolve("projects.json").toFile(), projects);
        Files.copy(Path.of("src/test/resources/differential/resolve.mjs"), folder.resolve("resolve.mjs"));

        List<String> expected =
                NodeTools.node(folder, "resolve.mjs").output().lines().toList();

        assertThat(expected).hasSize(CASES).filteredOn(path -> !path.isEmpty()).hasSizeGreaterThan(CASES / 3);
        for (int i = 0; i < CASES; i++) {
            if (!expected.get(i).isEmpty()) {
                assertThat(convert(projects.get(i))).as("%s", projects.get(i)).contains('"' + expected.get(i) + '"');
            }
        }
    }

    @Test
    void everyOptionOfTheCompilerIsKnown() throws Exception {
        NodeTools.project(folder);
        String script = "require('typescript').optionDeclarations.filter(option => !option.isCommandLineOnly)"
                + ".map(option => option.name).join('\\n')";

        List<String> names =
                NodeTools.node(folder, "-p", script).output().lines().toList();

        assertThat(names).contains("paths").allMatch(CompilerOptions::isKnown);
    }

    private static String convert(Project project) {
        List<Source> files = project.files().entrySet().stream()
                .map(file -> Source.of(file.getKey(), file.getValue()))
                .toList();
        Source main = Source.of(project.document(), project.files().get(project.document()));
        Document document = new Document(main, Typeferry.TYPESCRIPT, RelatedFiles.of(files));
        return new Converter(Limits.DEFAULT)
                .convert(document, Typeferry.TYPESCRIPT, Options.DEFAULTS)
                .data();
    }
}
