# The service's own properties, under typeferry, are described in docs/reference/limits.md and docs/use/deployment.md.

server:
  address: 127.0.0.1
  port: 8080
  shutdown: graceful
  # Room for some hundreds of pointers in a query.
  max-http-request-header-size: 32KB
  # For the playground and Swagger UI. The replies of the routes are compressed by GzipAdvice.
  compression:
    enabled: true
    mime-types: text/html, text/css, text/javascript
  tomcat:
    # A client that neither sends nor reads for this long loses its connection, and with it its share of the heap.
    connection-timeout: 10s
    # Longer than a proxy keeps an idle connection, so that the proxy never sends into one that is being closed.
    keep-alive-timeout: 75s
    max-keep-alive-requests: -1
    # Their buffers are on the heap. Further clients wait to be accepted.
    max-connections: 2048
    # Most clients read no reply until they have sent everything, so the rest of a refused body is read and dropped.
    max-swallow-size: 256MB
    # So that ?dotPath=.a[0] and ?rename={"A":"B"} work as people type them.
    relaxed-query-chars: ['[', ']', '{', '}', '"', '|', '^', '<', '>', '\', '`']

spring:
  application:
    name: typeferry
  main:
    banner-mode: "off"
  lifecycle:
    # A request that is running at SIGTERM may use all of typeferry.limits.max-time.
    timeout-per-shutdown-phase: 35s
  autoconfigure:
    # Every error is a problem document, from ProblemAdvice or ProblemValve.
    exclude: org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
  servlet:
    multipart:
      enabled: false
  mvc:
    servlet:
      load-on-startup: 1
    formcontent:
      filter:
        enabled: false
    publish-request-handled-events: false

management:
  endpoints:
    web:
      exposure:
        include: health, prometheus
  endpoint:
    health:
      probes:
        enabled: true
  health:
    diskspace:
      enabled: false
  metrics:
    distribution:
      slo:
        typeferry.requests: 5ms, 25ms, 100ms, 500ms, 2500ms, 10s

springdoc:
  # The routes read their own bodies, so their signatures tell nothing. ApiDocument describes them.
  packages-to-exclude: dev.typeferry.web
  api-docs:
    enabled: true
    version: openapi_3_0
  swagger-ui:
    enabled: true
    try-it-out-enabled: true
    display-request-duration: true
    disable-swagger-default-url: true

logging:
  level:
    # These quote requests, and with them users' text.
    org.apache.coyote.http11.Http11Processor: warn
    org.apache.tomcat.util.http.parser.Cookie: warn
    org.springframework.web.servlet.PageNotFound: error
    io.swagger: "off"
    com.networknt: "off"
