package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.JacksonVersion;
import dev.typeferry.format.java.symbols.JavaType;
import java.lang.annotation.ElementType;
import java.lang.annotation.RetentionPolicy;
import java.math.RoundingMode;
import java.net.Proxy;
import java.nio.file.AccessMode;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.chrono.IsoEra;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.time.format.SignStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** The constants of libraries' enums. Those of the JDK are asked of the JDK itself. */
public final class LibraryEnums {
    private enum Direction {
        ASC,
        DESC
    }

    private static final Map<String, Class<? extends Enum<?>>> ENUMS = new HashMap<>();

    static {
        List.<Class<? extends Enum<?>>>of(
                        DayOfWeek.class,
                        Month.class,
                        IsoEra.class,
                        ChronoUnit.class,
                        ChronoField.class,
                        TimeUnit.class,
                        FormatStyle.class,
                        TextStyle.class,
                        ResolverStyle.class,
                        SignStyle.class,
                        RoundingMode.class,
                        Thread.State.class,
                        System.Logger.Level.class,
                        Locale.Category.class,
                        Locale.FilteringMode.class,
                        Normalizer.Form.class,
                        Proxy.Type.class,
                        AccessMode.class,
                        StandardOpenOption.class,
                        StandardCopyOption.class,
                        PosixFilePermission.class,
                        RetentionPolicy.class,
                        ElementType.class)
                .forEach(type -> ENUMS.put(type.getCanonicalName(), type));
        ENUMS.put("org.springframework.data.domain.Sort.Direction", Direction.class);
    }

    private LibraryEnums() {}

    static Set<String> names() {
        return ENUMS.keySet();
    }

    /** The texts that Jackson writes for the constants, in their order. */
    public static List<String> texts(JavaType type, JacksonVersion version) {
        return Arrays.stream(Objects.requireNonNull(ENUMS.get(type.name())).getEnumConstants())
                .map(constant -> version == JacksonVersion.TWO ? constant.name() : constant.toString())
                .toList();
    }
}
