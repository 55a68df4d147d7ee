package dev.typeferry.testing;

import dev.typeferry.text.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Runs Python with Pydantic, mypy and ruff, for tests that are tagged e2e. The variable PYTHON may name the interpreter. */
public final class PythonTools {
    private static final String INTERPRETER = Objects.requireNonNullElse(System.getenv("PYTHON"), "python3");

    private PythonTools() {}

    public static NodeTools.Result python(Path folder, String... arguments) throws IOException, InterruptedException {
        return NodeTools.run(folder, Lists.concat(List.of(INTERPRETER), List.of(arguments)));
    }

    /** What mypy and ruff have to say about the modules in a folder, which is nothing if they pass. */
    public static String complaints(Path folder) throws IOException, InterruptedException {
        return python(folder, "-m", "mypy", "--strict", "--python-version=3.11", "--no-error-summary", ".")
                        .output()
                + python(folder, "-m", "ruff", "check", "--isolated", "--quiet", "--target-version=py311", ".")
                        .output();
    }
}
