package dev.typeferry.project;

import dev.typeferry.text.Code;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Spelling;
import java.nio.charset.Charset;

/** The encodings that a user may declare. */
public final class Encodings {
    private Encodings() {}

    /** An unknown name is refused. */
    public static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw Refusal.badRequest(
                    Code.BAD_REQUEST,
                    "The encoding '" + name + "' is not known.",
                    Spelling.didYouMean(name, Charset.availableCharsets().keySet())
                            .orElse("Name it as IANA does, such as windows-1251, GBK or Shift_JIS."));
        }
    }
}
