package dev.typeferry.web.request;

import dev.typeferry.text.Code;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.web.overload.Admission;
import dev.typeferry.web.response.HttpRefusal;
import jakarta.servlet.http.HttpServletRequest;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** Reads a request's body within the limits of size and time, whether it is plain, chunked or gzip. */
final class BodyReader {
    /** A buffer this small needs no reservation: one for each thread adds up to a few megabytes. */
    private static final int FIRST_BUFFER = 64 << 10;

    private static final int GROWTH = 4;

    private final HttpServletRequest request;
    private final Limits limits;
    private final Admission.Ticket ticket;
    private final long deadline;

    private BodyReader(HttpServletRequest request, Limits limits, Admission.Ticket ticket) {
        this.request = request;
        this.limits = limits;
        this.ticket = ticket;
        this.deadline = System.nanoTime() + limits.maxTime().toNanos();
    }

    static byte[] read(HttpServletRequest request, Limits limits, Admission.Ticket ticket) {
        try {
            return new BodyReader(request, limits, ticket).read();
        } catch (IOException broken) {
            throw Refusal.badRequest(
                    Code.BAD_REQUEST,
                    "The body breaks off, or is not encoded as its headers say.",
                    "Check Content-Length, Transfer-Encoding and Content-Encoding.");
        }
    }

    private byte[] read() throws IOException {
        long declared = request.getContentLengthLong();
        checkSize(declared);
        InputStream wire = new Limited(request.getInputStream());
        if (!isGzip()) {
            return readAll(wire, declared >= 0 ? declared : limits.maxRequestBytes());
        }
        try (InputStream inflated = new Limited(new GZIPInputStream(wire, FIRST_BUFFER))) {
            return readAll(inflated, limits.maxRequestBytes());
        }
    }

    private boolean isGzip() {
        String encoding = Objects.requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_ENCODING), "");
        return switch (encoding.toLowerCase(Locale.ROOT)) {
            case "gzip", "x-gzip" -> true;
            case "", "identity" -> false;
            default ->
                throw new HttpRefusal(
                        HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                        HttpRefusal.UNSUPPORTED_ENCODING,
                        "The Content-Encoding '" + encoding + "' is not supported.",
                        "Send the body as it is, or as gzip.");
        };
    }

    /** The buffer grows with what has arrived, so that announcing a large body and then stalling holds no memory. */
    private byte[] readAll(InputStream body, long atMost) throws IOException {
        byte[] buffer = new byte[(int) Math.min(atMost, FIRST_BUFFER)];
        int size = body.readNBytes(buffer, 0, buffer.length);
        while (size == buffer.length) {
            int next = body.read();
            if (next < 0) {
                return buffer;
            }
            int capacity = (int) Math.min(atMost, (long) size * GROWTH);
            ticket.reserveUpload(capacity);
            buffer = Arrays.copyOf(buffer, capacity);
            buffer[size++] = (byte) next;
            size += body.readNBytes(buffer, size, capacity - size);
        }
        return Arrays.copyOf(buffer, size);
    }

    private void checkSize(long bytes) {
        if (bytes > limits.maxRequestBytes()) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    Code.TOO_LARGE,
                    "The request is larger than the limit of " + limits.maxRequestBytes()
                            + " bytes (max-request-size).",
                    "Split the document, or raise typeferry.limits.max-request-size.");
        }
    }

    private void checkTime() {
        if (System.nanoTime() - deadline > 0) {
            throw new HttpRefusal(
                    HttpStatus.REQUEST_TIMEOUT,
                    HttpRefusal.REQUEST_TIMEOUT,
                    "The body took longer to arrive than the limit of "
                            + limits.maxTime().toMillis() + " ms (max-time).",
                    "Send it as gzip, or raise typeferry.limits.max-time.");
        }
    }

    private final class Limited extends FilterInputStream {
        private long count;

        Limited(InputStream source) {
            super(source);
        }

        @Override
        public int read() throws IOException {
            int next = in.read();
            passed(next < 0 ? 0 : 1);
            return next;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            passed(Math.max(read, 0));
            return read;
        }

        /** Before Java 23, gzip reads no further member unless its source says that more is there. */
        @Override
        public int available() {
            return 1;
        }

        private void passed(int bytes) {
            count += bytes;
            checkSize(count);
            checkTime();
        }
    }
}
