package dev.typeferry.web.server;

import dev.typeferry.web.response.Responses;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.converter.ByteArrayHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Compresses the replies of controllers. Tomcat could, but only at a level that takes longer than the conversion, and
 * for every client alike.
 */
@ControllerAdvice
final class GzipAdvice implements ResponseBodyAdvice<byte[]> {
    private static final int SMALLEST_WORTH_IT = 2048;
    private static final int BUFFER_BYTES = 32 << 10;
    private static final Pattern ACCEPTS_GZIP =
            Pattern.compile("(?i)(?:^|,)\\s*+gzip\\s*+(?:,|$|;(?!\\s*+q=0(?:\\.0*+)?+\\s*+(?:,|$)))");
    private static final List<String> PROXY_HEADERS = List.of("Forwarded", "X-Forwarded-For", "Via");

    private final Settings.Gzip policy;

    GzipAdvice(Settings settings) {
        this.policy = settings.gzip();
    }

    @Override
    public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converter) {
        return policy != Settings.Gzip.NEVER && converter == ByteArrayHttpMessageConverter.class;
    }

    @Override
    public byte @Nullable [] beforeBodyWrite(
            byte @Nullable [] body,
            MethodParameter returnType,
            MediaType contentType,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        if (body == null || body.length < SMALLEST_WORTH_IT || contentType.equals(Responses.ZIP)) {
            return body;
        }
        response.getHeaders().add(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
        if ((policy == Settings.Gzip.REMOTE && isLocal(request)) || !acceptsGzip(request)) {
            return body;
        }
        response.getHeaders().set(HttpHeaders.CONTENT_ENCODING, "gzip");
        return compress(body);
    }

    private static boolean acceptsGzip(ServerHttpRequest request) {
        return request.getHeaders().getOrEmpty(HttpHeaders.ACCEPT_ENCODING).stream()
                .anyMatch(ACCEPTS_GZIP.asPredicate());
    }

    /** A request from a local proxy counts as remote, because its client is. */
    private static boolean isLocal(ServerHttpRequest request) {
        String address =
                ((ServletServerHttpRequest) request).getServletRequest().getRemoteAddr();
        return (address.startsWith("127.") || address.equals("0:0:0:0:0:0:0:1"))
                && PROXY_HEADERS.stream().noneMatch(request.getHeaders()::containsHeader);
    }

    private static byte[] compress(byte[] body) {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream(body.length / 4);
        try (OutputStream gzip = new FastGzip(compressed)) {
            gzip.write(body);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return compressed.toByteArray();
    }

    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream target) throws IOException {
            super(target, BUFFER_BYTES);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
