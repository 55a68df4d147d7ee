package dev.typeferry.web.server;

import dev.typeferry.text.Limits;
import dev.typeferry.text.Stacks;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.catalina.connector.Connector;
import org.apache.tomcat.util.threads.TaskQueue;
import org.apache.tomcat.util.threads.ThreadPoolExecutor;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.boot.tomcat.autoconfigure.TomcatServerProperties;
import org.springframework.stereotype.Component;

/** Tomcat's usual pool, but of threads whose stacks hold the depth limit, so that no request has to start another. */
@Component
final class RequestThreads implements TomcatConnectorCustomizer, DisposableBean {
    private static final int IDLE_SECONDS = 60;

    private final long stackBytes;
    private final AtomicInteger started = new AtomicInteger();
    private final ThreadPoolExecutor pool;

    RequestThreads(Limits limits, TomcatServerProperties tomcat) {
        this.stackBytes = Stacks.bytesFor(limits);
        TomcatServerProperties.Threads threads = tomcat.getThreads();
        TaskQueue queue = new TaskQueue(threads.getMaxQueueCapacity());
        int spare = Math.min(threads.getMinSpare(), threads.getMax());
        this.pool =
                new ThreadPoolExecutor(spare, threads.getMax(), IDLE_SECONDS, TimeUnit.SECONDS, queue, this::newThread);
        queue.setParent(pool);
    }

    private Thread newThread(Runnable task) {
        Thread thread = Stacks.newThread(task, "request-" + started.incrementAndGet(), stackBytes);
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public void customize(Connector connector) {
        connector.getProtocolHandler().setExecutor(pool);
    }

    @Override
    public void destroy() {
        pool.shutdownNow();
    }
}
