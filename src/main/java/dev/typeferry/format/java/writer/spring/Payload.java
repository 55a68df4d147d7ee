package dev.typeferry.format.java.writer.spring;

import dev.typeferry.analysis.Bytes;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.nominal.OperationParts;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a body in one media type reaches a method. Of several, the first here is taken. */
enum Payload {
    JSON,
    MULTIPART,
    FORM,
    TEXT,
    BYTES;

    private static final Pattern ONE_JSON_VALUE = Pattern.compile("[^/]*/(?:[^;]*\\+)?json(?:\\W.*)?(?<!-seq)");

    /** @param isRequest whether forms count, which Spring takes apart only in a request */
    static Payload of(Content content, boolean isRequest, OperationParts parts) {
        String media = content.mediaType().toLowerCase(Locale.ROOT);
        Type type = content.type();
        Type core = type == null ? null : parts.core(type);
        boolean anyMedia = media.isEmpty() || media.startsWith("*/");
        boolean hasFields = isRequest
                && type != null
                && parts.asObject(type)
                        .filter(form -> !form.properties().isEmpty())
                        .isPresent();
        if (content.perItem() || (core != null && Bytes.isBinary(core))) {
            return BYTES;
        } else if (ONE_JSON_VALUE.matcher(media).matches() || (anyMedia && !saysNoMoreThanText(core))) {
            return JSON;
        } else if (hasFields && media.startsWith("multipart/form-data")) {
            return MULTIPART;
        } else if (hasFields && media.contains("urlencoded")) {
            return FORM;
        }
        boolean isText =
                anyMedia ? core instanceof StringType : !Bytes.isBinary(media) && !media.startsWith("multipart/");
        return isText ? TEXT : BYTES;
    }

    static boolean saysNoMoreThanText(@Nullable Type core) {
        return core == null || core instanceof AnyType || core instanceof StringType;
    }
}
