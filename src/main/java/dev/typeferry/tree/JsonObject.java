package dev.typeferry.tree;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Source;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JSON object, whose keys are distinct and keep their order. */
@PublicApi
public final class JsonObject extends JsonValue {
    public static final JsonObject EMPTY = builder().build();

    /** Up to this size, looking at each key beats hashing. */
    private static final int SCANNED_SIZE = 12;

    private JsonMember[] members;
    /** A bit for the hash of each key. Readers mostly ask for keywords that are absent, which this tells at once. */
    private long keyBits;
    /** Set until the members of a deferred object are first asked for. Such a tree belongs to its job's thread. */
    private @Nullable Supplier<JsonMember[]> deferred;

    private volatile @Nullable Map<String, JsonMember> index;

    JsonObject(JsonMember[] members, Source source, int start, int end) {
        super(source, start, end);
        this.members = members;
        this.keyBits = bitsOf(members);
    }

    /** An object whose members are parsed only if they are asked for. */
    static JsonObject deferred(Supplier<JsonMember[]> members, Source source, int start, int end) {
        JsonObject object = new JsonObject(EMPTY.members, source, start, end);
        object.deferred = members;
        object.keyBits = -1;
        return object;
    }

    /** The members themselves, which the caller must not change. */
    JsonMember[] loaded() {
        if (deferred != null) {
            members = deferred.get();
            keyBits = bitsOf(members);
            deferred = null;
        }
        return members;
    }

    private static long bitsOf(JsonMember[] members) {
        long bits = 0;
        for (JsonMember member : members) {
            bits |= bitOf(member.key());
        }
        return bits;
    }

    static long bitOf(String key) {
        return 1L << key.hashCode();
    }

    public static Builder builder() {
        return new Builder();
    }

    public static JsonObject of(String key, JsonValue value) {
        return new JsonObject(new JsonMember[] {JsonMember.of(key, value)}, Source.NONE, 0, 0);
    }

    public List<JsonMember> members() {
        return new MemberView(loaded());
    }

    public boolean isEmpty() {
        return loaded().length == 0;
    }

    public @Nullable JsonMember member(String key) {
        if ((keyBits & bitOf(key)) == 0) {
            return null;
        }
        if (loaded().length > SCANNED_SIZE) {
            return index().get(key);
        }
        for (JsonMember member : members) {
            if (member.key().equals(key)) {
                return member;
            }
        }
        return null;
    }

    public boolean has(String key) {
        return member(key) != null;
    }

    public @Nullable JsonValue get(String key) {
        JsonMember member = member(key);
        return member == null ? null : member.value();
    }

    /** The value of a key, if it is a string. */
    public @Nullable String string(String key) {
        return get(key) instanceof JsonString string ? string.value() : null;
    }

    /** The value of a key if it is an object, and else an empty object. */
    public JsonObject object(String key) {
        return get(key) instanceof JsonObject object ? object : EMPTY;
    }

    /** The items under a key if it holds an array, and else none. */
    public List<JsonValue> items(String key) {
        return get(key) instanceof JsonArray array ? array.items() : List.of();
    }

    public boolean isTrue(String key) {
        return get(key) instanceof JsonBoolean flag && flag.value();
    }

    /** This object, at the same place, without some keys. */
    public JsonObject without(Set<String> keys) {
        return new JsonObject(
                Arrays.stream(loaded())
                        .filter(member -> !keys.contains(member.key()))
                        .toArray(JsonMember[]::new),
                source,
                start,
                end);
    }

    public Builder toBuilder() {
        return builder().putAll(this);
    }

    private Map<String, JsonMember> index() {
        Map<String, JsonMember> byKey = index;
        if (byKey == null) {
            byKey = new HashMap<>(members.length * 2);
            for (JsonMember member : members) {
                byKey.put(member.key(), member);
            }
            index = byKey;
        }
        return byKey;
    }

    @Override
    public JsonKind kind() {
        return JsonKind.OBJECT;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof JsonObject that) || loaded().length != that.loaded().length) {
            return false;
        }
        for (JsonMember member : members) {
            if (!member.value().equals(that.get(member.key()))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (JsonMember member : loaded()) {
            hash += member.key().hashCode() ^ member.value().hashCode();
        }
        return hash;
    }

    private static final class MemberView extends AbstractList<JsonMember> implements RandomAccess {
        private final JsonMember[] members;

        MemberView(JsonMember[] members) {
            this.members = members;
        }

        @Override
        public JsonMember get(int position) {
            return members[position];
        }

        @Override
        public int size() {
            return members.length;
        }

        @Override
        public Iterator<JsonMember> iterator() {
            return Arrays.asList(members).iterator();
        }
    }

    /** Collects members. A key that is put again keeps its place and takes the new value; a null value is left out. */
    public static final class Builder {
        private final MemberList members = new MemberList();

        private Builder() {}

        public Builder put(String key, @Nullable JsonValue value) {
            if (value != null) {
                members.put(JsonMember.of(key, value));
            }
            return this;
        }

        public Builder put(String key, @Nullable String value) {
            return value == null ? this : put(key, JsonString.of(value));
        }

        public Builder put(String key, boolean value) {
            return put(key, JsonBoolean.of(value));
        }

        public Builder put(String key, long value) {
            return put(key, JsonNumber.of(value));
        }

        /** Adds a member of a document, with its place. */
        public Builder put(JsonMember member) {
            members.put(member);
            return this;
        }

        public Builder putAll(JsonObject object) {
            for (JsonMember member : object.loaded()) {
                members.put(member);
            }
            return this;
        }

        public boolean has(String key) {
            return members.indexOf(key) >= 0;
        }

        public JsonObject build() {
            return new JsonObject(members.toArray(), Source.NONE, 0, 0);
        }
    }
}
