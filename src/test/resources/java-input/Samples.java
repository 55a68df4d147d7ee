import com.fasterxml.jackson.annotation.*;
import java.lang.annotation.*;
import java.math.*;
import java.time.*;
import java.util.*;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.*;

/** Each public class is filled by its constructor without parameters, and so shows all that Jackson writes of it. */
public class Samples {
    public static class Getters {
        private int xPos;
        private String Title = "";

        @JsonProperty("Zed")
        private int zAxis;

        @JsonProperty
        private int yAxis;

        private int uRate;
        private transient int cached;
        public transient int scratch;
        public static int count;

        public int getXPos() {
            return xPos;
        }

        public int getZAxis() {
            return zAxis;
        }

        public int getYAxis() {
            return yAxis;
        }

        @JsonProperty("rate")
        public int getURate() {
            return uRate;
        }

        public String getTitle() {
            return Title;
        }

        public String getURL() {
            return "";
        }

        public int getCached() {
            return cached;
        }

        public boolean isOpen() {
            return true;
        }

        public Boolean isBoxed() {
            return true;
        }

        public int isNumber() {
            return 1;
        }

        public int getter() {
            return 1;
        }

        public int get_low() {
            return 1;
        }

        protected int getGuarded() {
            return 1;
        }

        @JsonProperty
        int size() {
            return 1;
        }

        @JsonFormat(shape = JsonFormat.Shape.STRING)
        private long quoted;
    }

    @JsonIgnoreProperties(value = "listed")
    public static class Ignoring {
        @JsonIgnore
        private int secret;

        @JsonIgnore
        @JsonProperty("both")
        public int twice;

        @JsonIgnore
        private int half;

        @JsonIgnore(false)
        public int kept;

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        public int password;

        public int listed;

        @JsonBackReference
        public Ignoring parent;

        public Unseen unseen;

        public int getSecret() {
            return secret;
        }

        @JsonProperty
        public int getHalf() {
            return half;
        }

        public void setOnly(int value) {}
    }

    @JsonIgnoreType
    static class Unseen {
        public int a;
    }

    @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY, getterVisibility = JsonAutoDetect.Visibility.NONE)
    public static class Fields {
        private int inner;

        public int getOuter() {
            return 1;
        }

        public boolean isFlag() {
            return true;
        }
    }

    static class Names {
        public int homeURLPath, line2Text, _id, aB, ABc, x_Y, URL, a1B2;
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public static class Snake extends Names {}

    @JsonNaming(PropertyNamingStrategies.UpperSnakeCaseStrategy.class)
    public static class Shout extends Names {}

    @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
    public static class Kebab extends Names {}

    @JsonNaming(PropertyNamingStrategies.LowerDotCaseStrategy.class)
    public static class Dots extends Names {}

    @JsonNaming(PropertyNamingStrategies.UpperCamelCaseStrategy.class)
    public static class Camel extends Names {}

    interface Labelled {
        @JsonProperty("tag")
        String getLabel();

        @JsonIgnore
        default int getRank() {
            return 1;
        }

        default int getWeight() {
            return 1;
        }
    }

    public static class Heir implements Labelled {
        @Override
        public String getLabel() {
            return "";
        }

        @Override
        public int getRank() {
            return 2;
        }
    }

    public record Crate(
            boolean isOpen,
            int getaway,
            @JsonIgnore int hidden,
            @JsonProperty("n") int number,
            int xPos) {
        public Crate() {
            this(true, 1, 1, 1, 1);
        }

        public boolean isEmpty() {
            return false;
        }

        public int getNumber() {
            return number;
        }

        public int getXPos() {
            return xPos;
        }

        public int volume() {
            return 1;
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @JsonProperty("bundled")
    @interface Bundle {}

    public static class Holder {
        @Bundle
        private int plain;

        @JsonUnwrapped(prefix = "a_", suffix = "_z")
        public Crate crate = new Crate();

        @JsonIgnoreProperties("weight")
        public Heir heir = new Heir();
    }

    public static class Library {
        public byte[] bytes = {1};
        public char[] letters = {'a'};
        public char letter = 'a';
        public Year year = Year.of(2030);
        public Month month = Month.MAY;
        public DayOfWeek day = DayOfWeek.MONDAY;
        public Duration duration = Duration.ZERO;
        public Date date = new Date(0);
        public java.sql.Date sqlDate = new java.sql.Date(0);
        public LocalDateTime local = LocalDateTime.of(2030, 1, 1, 0, 0);
        public ZonedDateTime zoned = ZonedDateTime.of(local, ZoneId.of("Europe/Oslo"));
        public Locale locale = Locale.UK;
        public BigInteger big = BigInteger.TEN;
        public OptionalInt none = OptionalInt.empty();
        public Map<Long, Optional<UUID>> ids = Map.of(-1L, Optional.of(new UUID(1, 1)));
        public Map<Lower, int[][]> grids = Map.of(Lower.DARK_RED, new int[][] {{1}});
        public Map.Entry<String, Integer> entry = Map.entry("a", 1);

        @JsonFormat(shape = JsonFormat.Shape.NUMBER)
        public Instant instant = Instant.EPOCH;

        @JsonFormat(pattern = "dd.MM.yyyy")
        public List<LocalDate> days = List.of(LocalDate.EPOCH);

        @JsonFormat(shape = JsonFormat.Shape.NUMBER)
        public boolean bit;

        public Wrapped wrapped = new Wrapped();
        public Pair pair = new Pair(1, "b");
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    static class Wrapped {
        public int a;
    }

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Pair(int z, String a) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    public static class ByName {
        public int a;
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
    public static class BySimpleName {
        public int a;
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
    public static class ByClass {
        public int a;
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    @JsonTypeName("parent")
    static class Parent {
        public int a;
    }

    public static class Child extends Parent {}

    public enum Plain {
        ONE,
        @JsonProperty("2")
        TWO,
        @JsonProperty
        THREE
    }

    public enum Lower {
        DARK_RED,
        BLUE;

        @JsonValue
        String json() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public enum Coded {
        A("a" + 1),
        B,
        C("c") {
            @Override
            public String toString() {
                return "see";
            }
        };
        private final String code;

        Coded() {
            this("none");
        }

        Coded(String code) {
            this.code = code;
        }

        @Override
        public String toString() {
            return this.code;
        }
    }

    public enum Masks {
        LOW(1 << 2 | 1),
        HIGH(0xFFL * 2);

        @JsonValue
        final long mask;

        Masks(long bits) {
            mask = bits;
        }
    }

    @JsonFormat(shape = JsonFormat.Shape.NUMBER)
    public enum Ordinals {
        X,
        Y
    }

    static String titled(String word) {
        final String rest = word.substring(1).toLowerCase(java.util.Locale.ROOT);
        return Character.toUpperCase(word.charAt(0)) + rest.replace('_', ' ');
    }

    public enum Helped {
        NEAP_TIDE,
        EBB;

        private final String text = java.util.Objects.requireNonNull(name());

        @JsonValue
        String json() {
            return Samples.titled(text) + titled("x");
        }
    }

    public enum Switched {
        EBB,
        FLOOD,
        SLACK;

        @JsonValue
        String json() {
            return switch (this) {
                case EBB, FLOOD -> sign() + name();
                default -> "=";
            };
        }

        char sign() {
            switch (this) {
                case SLACK:
                case EBB:
                    return '-';
                case FLOOD:
                    return '+';
                default:
                    throw new IllegalStateException();
            }
        }
    }

    public enum Widened {
        A('a');

        @JsonValue
        final int code;

        Widened(char code) {
            this.code = code;
        }
    }
}
