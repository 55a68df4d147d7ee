package dev.typeferry.format.java.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.text.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourcePathTest {
    private static final String ORDER = "web/src/main/java/shop/api/Order.java";

    @TempDir
    Path project;

    @ParameterizedTest
    @ValueSource(strings = {"", "web", "web/src/main/java", "web/src/main/java/shop/api", "libs"})
    void classesAreFoundFromAnyFolder(String workingFolder) throws IOException {
        for (String module : List.of("", "web/", "libs/", "libs/money/")) {
            write(module + "pom.xml", "");
        }
        write(ORDER, """
                package shop.api;
                import static shop.base.Sizes.NOTE;
                import shop.base.*;
                import shop.money.Price;
                public record Order(Line line, Id.Part id, Price price, @CodePointLength(max = NOTE) String note) {}
                """);
        write("web/src/main/java/shop/api/package-info.java", "@NullMarked package shop.api;");
        write("web/src/main/java/shop/api/Line.java", "package shop.api; public record Line(int count) {}");
        write("web/src/main/java/shop/api/Unrelated.java", "not Java");
        write("web/src/main/java/shop/base/Id.java", "package shop.base; public class Id { public enum Part { A } }");
        write("web/src/main/java/shop/base/Sizes.java", "package shop.base; public interface Sizes { int NOTE = 77; }");
        write(
                "libs/money/src/main/java/shop/money/Price.java",
                "package shop.money; public record Price(long cents) {}");
        Path folder = project.resolve(workingFolder);
        List<Path> opened = new ArrayList<>();

        Conversion conversion = JavaSources.convert(
                DiskFiles.read(
                        project.resolve(ORDER),
                        folder.relativize(project.resolve(ORDER)).toString(),
                        Limits.DEFAULT),
                new DiskFiles(folder, List.of(), Limits.DEFAULT, opened::add),
                "jsc");

        assertThat(conversion.diagnostics()).isEmpty();
        assertThat(conversion.convertedTypes()).containsExactly("Order", "Line", "Part", "Price");
        assertThat(conversion.data()).contains("\"maxLength\": 77").doesNotContain("\"null\"");
        assertThat(opened).hasSize(5);
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(project.resolve(path).getParent());
        Files.writeString(project.resolve(path), text);
    }

    @Test
    void aSubclassThatOnlyAFieldLeadsToJoinsTheUnionOfItsBase() throws IOException {
        write("Pen.java", "public record Pen(Animal any, Goat goat) {}");
        write("Animal.java", "@JsonTypeInfo(use = JsonTypeInfo.Id.NAME) public abstract class Animal {}");
        write("Goat.java", "public class Goat extends Animal { public Kid kid; }");
        write("Kid.java", "public class Kid extends Animal { public boolean weaned; }");

        Conversion conversion = JavaSources.convert(
                DiskFiles.read(project.resolve("Pen.java"), "Pen.java", Limits.DEFAULT),
                new DiskFiles(project, List.of(), Limits.DEFAULT, opened -> {}),
                "ts");

        assertThat(conversion.data()).contains("type Animal = Goat | Kid;");
        assertThat(conversion.diagnostics()).isEmpty();
    }
}
