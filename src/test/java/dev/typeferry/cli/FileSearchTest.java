package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.text.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileSearchTest {
    private static final String FILES =
            ".a.ts .cache/b.ts [id].ts c.ts d.json dist/e.ts notes.txt src/f.gen.ts src/g.ts src/keep.gen.ts src/x/h.ts";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    *.ts | true | .a.ts [id].ts c.ts
                    ./?.{ts,json} | true | c.ts d.json
                    [b-d].* c.ts | true | c.ts d.json
                    [!c].* | true | d.json
                    [id].ts | true | [id].ts
                    */*/*.ts | true | src/x/h.ts
                    src/**/?.ts | true | src/g.ts src/x/h.ts
                    {dist,src/x}/** | true | dist/e.ts src/x/h.ts
                    {./dist,./src/x}/*.ts | true | dist/e.ts src/x/h.ts
                    {c.ts,src/{x,none}} | true | c.ts src/x/h.ts
                    src !**/*.gen.ts | true | src/g.ts src/x/h.ts
                    **/?.ts !src !.cache/ | true | c.ts dist/e.ts
                    . | false | [id].ts c.ts d.json src/g.ts src/keep.gen.ts src/x/h.ts
                    .a.ts dist/* | false | .a.ts dist/e.ts
                    """)
    void findsTheFilesOfArguments(String arguments, boolean hidden, String expected, @TempDir Path folder)
            throws IOException {
        Shell shell = new Shell(folder);
        for (String name : FILES.split(" ", -1)) {
            shell.write(name, "");
        }
        shell.write(".gitignore", "# Built\r\n/dist/\r\n*.gen.ts\r\n");
        shell.write("src/.gitignore", "!keep.gen.ts\n/h.ts\n");
        Terminal terminal = new Terminal(System.in, System.out, System.err, folder, false);

        List<InputFile> found =
                new InputFiles(terminal, null, null, Limits.DEFAULT).findAll(List.of(arguments.split(" ", -1)), hidden);

        assertThat(found)
                .extracting(file -> DiskPaths.slashed(folder.relativize(file.path())))
                .containsExactly(expected.split(" ", -1));
    }
}
