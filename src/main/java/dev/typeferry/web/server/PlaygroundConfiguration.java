package dev.typeferry.web.server;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;

/** The headers of the playground, whose files Spring Boot serves from {@code static}. */
@Configuration(proxyBeanMethods = false)
class PlaygroundConfiguration {
    /** Trusted types without a policy make the browser refuse every way of turning a string into markup or code. */
    private static final String CONTENT_SECURITY_POLICY = String.join(
            "; ",
            "default-src 'none'",
            "script-src 'self'",
            "style-src 'self'",
            "img-src 'self'",
            "connect-src 'self'",
            "base-uri 'none'",
            "form-action 'none'",
            "frame-ancestors 'none'",
            "require-trusted-types-for 'script'",
            "trusted-types 'none'");

    /** Covers the playground's paths only: Swagger UI needs inline styles, and the routes should not pay for it. */
    @Bean
    FilterRegistrationBean<Filter> playgroundHeaders() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            addHeaders((HttpServletResponse) response);
            chain.doFilter(request, response);
        });
        registration.addUrlPatterns("/", "/index.html", "/playground/*");
        return registration;
    }

    private static void addHeaders(HttpServletResponse response) {
        response.setHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY);
        response.setHeader("X-Content-Type-Options", "nosniff");
        // The modules' names carry no version, so after an upgrade a cached one must not meet a new one.
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-cache");
    }
}
