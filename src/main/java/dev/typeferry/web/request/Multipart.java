package dev.typeferry.web.request;

import dev.typeferry.text.Code;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.InvalidFileNameException;
import org.apache.tomcat.util.http.fileupload.UploadContext;

/**
 * Splits a multipart body that is already in memory. The servlet's own parts would go round the limits and the
 * admission, and through temporary files.
 */
final class Multipart {
    private static final int MAX_PART_HEADER_BYTES = 8 << 10;

    /** @param content the decoded text, named after the part's file if it has one */
    record Part(String name, Source content) {}

    private Multipart() {}

    static List<Part> split(byte[] body, String contentType) {
        FileUpload upload = new FileUpload();
        upload.setPartHeaderSizeMax(MAX_PART_HEADER_BYTES);
        List<Part> parts = new ArrayList<>();
        try {
            FileItemIterator items =
                    upload.getItemIterator(new InMemory(new ByteArrayInputStream(body), body.length, contentType));
            while (items.hasNext()) {
                parts.add(read(items.next()));
            }
        } catch (IOException | InvalidFileNameException | IllegalStateException malformed) {
            throw Refusal.badRequest(
                    Code.BAD_REQUEST,
                    "The multipart body is malformed.",
                    "Check that Content-Type names the boundary that the body uses, and that the last part is closed.");
        }
        return parts;
    }

    private static Part read(FileItemStream item) throws IOException {
        String filename = item.getName() == null || item.getName().isEmpty() ? null : item.getName();
        try (InputStream content = item.openStream()) {
            return new Part(
                    item.getFieldName(),
                    Source.decode(filename, content.readAllBytes(), ContentTypes.charset(item.getContentType())));
        }
    }

    private record InMemory(InputStream getInputStream, long contentLength, String getContentType)
            implements UploadContext {
        @Override
        public String getCharacterEncoding() {
            return StandardCharsets.UTF_8.name();
        }
    }
}
