package dev.typeferry.format.java.symbols;

import dev.typeferry.text.Source;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Outlines of the library classes that are objects in JSON, with just what Jackson writes in a Spring application. */
public final class LibrarySources {
    private static final String DOMAIN = "org.springframework.data.domain.";

    /** The outlines that hold only while Spring Data writes its pages directly. */
    public static final Set<String> PAGES = Set.of(DOMAIN + "Page", DOMAIN + "PageImpl");

    private static final Map<String, String> OUTLINES = Map.of(
            DOMAIN + "Slice",
            """
            public interface Slice<T> {
                @NonNull java.util.List<@NonNull T> getContent();
                int getNumber();
                int getSize();
                int getNumberOfElements();
                boolean isFirst();
                boolean isLast();
                boolean isEmpty();
                @NonNull SortObject getSort();
                @NonNull PageableObject getPageable();
            }

            record SortObject(boolean sorted, boolean unsorted, boolean empty) {}

            sealed interface PageableObject {
                record PagedRequest(
                        int pageNumber, int pageSize, long offset, boolean paged, boolean unpaged, @NonNull SortObject sort)
                        implements PageableObject {}

                enum UnpagedRequest implements PageableObject { INSTANCE }
            }
            """,
            DOMAIN + "Page",
            "public interface Page<T> extends Slice<T> { long getTotalElements(); int getTotalPages(); }",
            DOMAIN + "PageImpl",
            "public class PageImpl<T> implements Page<T> {}",
            DOMAIN + "SliceImpl",
            "public class SliceImpl<T> implements Slice<T> {}",
            "org.springframework.data.web.PagedModel",
            """
            public record PagedModel<T>(@NonNull java.util.List<@NonNull T> content, @NonNull PageMetadata page) {
                public record PageMetadata(long size, long number, long totalElements, long totalPages) {}
            }
            """,
            "org.springframework.data.util.Pair",
            "public record Pair<S, T>(@NonNull S first, @NonNull T second) {}",
            "org.springframework.util.MultiValueMap",
            "public interface MultiValueMap<K, V> extends java.util.Map<K, java.util.List<V>> {}",
            "org.springframework.http.ProblemDetail",
            """
            @JsonInclude(JsonInclude.Include.NON_EMPTY)
            public class ProblemDetail {
                public java.net.URI type;
                public String title;
                public int status;
                public String detail;
                public java.net.URI instance;
                @JsonAnyGetter @JsonAnySetter public java.util.Map<String, Object> properties;
            }
            """);

    private LibrarySources() {}

    static Optional<Source> find(String packageName, String name) {
        String head = "package " + packageName
                + "; import com.fasterxml.jackson.annotation.*; import org.jspecify.annotations.NonNull;\n";
        return Optional.ofNullable(OUTLINES.get(packageName + "." + name))
                .map(outline -> Source.of(name + ".java", head + outline));
    }
}
