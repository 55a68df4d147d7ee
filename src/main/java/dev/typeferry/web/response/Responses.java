package dev.typeferry.web.response;

import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.yaml.YamlPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Makes replies that name their content type, so that no Accept header can turn a result into a 406. */
public final class Responses {
    public static final String LOSSLESS_HEADER = "Typeferry-Lossless";
    public static final String DIAGNOSTICS_HEADER = "Typeferry-Diagnostics";

    public static final MediaType ZIP = MediaType.valueOf("application/zip");
    private static final MediaType YAML = new MediaType(MediaType.APPLICATION_YAML, StandardCharsets.UTF_8);

    /** With a fixed time, equal files give equal archives. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Responses() {}

    public static ResponseEntity<byte[]> result(JsonValue result, Accept accept, Limits limits) {
        return of(ResponseEntity.ok(), MediaType.APPLICATION_JSON, result, accept, limits);
    }

    /** A value as a type of JSON, or as YAML. Jackson's YAML would alter some texts, so {@link YamlPrinter} writes it. */
    static ResponseEntity<byte[]> of(
            ResponseEntity.BodyBuilder response, MediaType json, JsonValue value, Accept accept, Limits limits) {
        response.varyBy(HttpHeaders.ACCEPT);
        return accept.prefersYamlTo(json)
                ? of(
                        response,
                        YAML,
                        YamlPrinter.document(value, new Job(limits)).getBytes(StandardCharsets.UTF_8))
                : of(response, json, JsonBytes.of(value, limits));
    }

    /** An archive of texts by their paths. */
    public static ResponseEntity<byte[]> zip(ResponseEntity.BodyBuilder response, Map<String, String> files) {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, String> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(ENTRY_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return of(
                response.header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=types.zip"),
                ZIP,
                archive.toByteArray());
    }

    /** Users' text is in these replies, so no browser may take one for a page. */
    public static ResponseEntity<byte[]> of(ResponseEntity.BodyBuilder response, MediaType type, byte[] body) {
        return response.contentType(type)
                .header("X-Content-Type-Options", "nosniff")
                .body(body);
    }
}
