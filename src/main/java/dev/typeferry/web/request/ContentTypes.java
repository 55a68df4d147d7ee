package dev.typeferry.web.request;

import dev.typeferry.web.response.HttpRefusal;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Reads the little that matters in a Content-Type. A document's media type is never trusted, so any is accepted. */
public final class ContentTypes {
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset\\s*=\\s*[\"']?([^\\s;\"']+)");
    private static final String MULTIPART = "multipart/form-data";

    private ContentTypes() {}

    public static boolean isMultipart(String contentType) {
        return contentType.regionMatches(true, 0, MULTIPART, 0, MULTIPART.length());
    }

    static @Nullable Charset charset(@Nullable String contentType) {
        Matcher declared = CHARSET.matcher(Objects.requireNonNullElse(contentType, ""));
        if (!declared.find()) {
            return null;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException unknown) {
            throw new HttpRefusal(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    HttpRefusal.UNSUPPORTED_ENCODING,
                    "The charset '" + declared.group(1) + "' is not known.",
                    "Send UTF-8, or name a charset as IANA does, such as windows-1251 or Shift_JIS.");
        }
    }
}
