package dev.typeferry.diff;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

final class ChangeIds {
    private ChangeIds() {}

    static String of(String type, String path, @Nullable String argument, String code, UnaryOperator<String> wording) {
        String facts = String.join("\n", type, path, String.valueOf(argument), code, wording.apply(""));
        return UUID.nameUUIDFromBytes(facts.getBytes(StandardCharsets.UTF_8)).toString().substring(24);
    }
}
