package dev.typeferry.web.request;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.apache.coyote.Processor;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.tomcat.util.net.AbstractEndpoint.Handler.SocketState;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;

/** Tells whether the client of a running request has gone. A servlet would learn that only when it writes its reply. */
public final class ClientWatch {
    private static final long NANOS_BETWEEN_LOOKS = Duration.ofMillis(250).toNanos();
    private static final ThreadLocal<SocketWrapperBase<?>> SERVED = new ThreadLocal<>();

    /** Tomcat's usual protocol, which also notes the socket that each thread is serving. */
    public static final class Protocol extends Http11NioProtocol {
        @Override
        protected Processor createProcessor() {
            return new Http11Processor(this, getAdapter()) {
                @Override
                public SocketState service(SocketWrapperBase<?> socket) throws IOException {
                    SERVED.set(socket);
                    try {
                        return super.service(socket);
                    } finally {
                        SERVED.remove();
                    }
                }
            };
        }
    }

    private final @Nullable SocketWrapperBase<?> socket = SERVED.get();
    private final boolean knowsInterimReplies;
    private long lastLook = System.nanoTime();
    private boolean gone;

    /** Watches the request that this thread is serving. */
    ClientWatch(String protocol) {
        this.knowsInterimReplies = protocol.equals("HTTP/1.1");
    }

    /** To be asked between reading the body and writing the reply. */
    boolean isGone() {
        if (socket != null && !gone && System.nanoTime() - lastLook > NANOS_BETWEEN_LOOKS) {
            lastLook = System.nanoTime();
            try {
                look(socket);
            } catch (IOException closed) {
                gone = true;
            }
        }
        return gone;
    }

    boolean wasGone() {
        return gone;
    }

    private void look(SocketWrapperBase<?> socket) throws IOException {
        try {
            socket.isReadyForRead();
        } catch (EOFException endOfRequests) {
            // A client may close its own half and still listen, as nc -N does. Only a write tells that from leaving.
            if (knowsInterimReplies) {
                socket.write(true, ByteBuffer.wrap("HTTP/1.1 100 \r\n\r\n".getBytes(StandardCharsets.US_ASCII)));
                socket.flush(true);
            }
        }
    }
}
