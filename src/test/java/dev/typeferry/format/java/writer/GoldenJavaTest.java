package dev.typeferry.format.java.writer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.golden.GoldenCase;
import dev.typeferry.testing.Conversions;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.core.io.Resource;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.web.service.annotation.HttpExchange;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** The golden outputs compile, and do to values what they seem to, with both Jacksons. */
class GoldenJavaTest {
    private static final CompiledJava COMPILED = new CompiledJava(
            GoldenCase.all().stream()
                    .filter(golden -> "java".equals(golden.to())
                            && !golden.expectedOutput().isEmpty())
                    .map(golden -> golden.expectedOutput()
                            .replaceAll("(?m)^package .*;$", "package " + packageOf(golden) + ";"))
                    .toList(),
            JsonMapper.class,
            JacksonException.class,
            Nullable.class,
            Resource.class,
            DateTimeFormat.class,
            PropertyEditorRegistry.class,
            HttpExchange.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            records.Types$Voyage    | {leaves_at: '2031-05-06T23:30:00+05:45', pilot: null, ports: [Oban]}
            records.Types$Voyage    | {id: 7b0e5a52-1c3d-4e6f-8a9b-0c1d2e3f4a5b, leaves_at: '2031-05-06T23:30:00Z', pilot: Ann, ports: [Oban], class: first, private: true, fare: 0.1000000000000000055, cabins: [{berths: 2}], delays: {Oban: '2031-05-06T01:02:03-03:00'}}
            tags.Types$Cargo        | {weight: 3, kind: crate}
            tags.Types$Cargo        | {kind: live-stock, weight: 1, heads: 4}
            tags.Types$Crate        | {kind: crate, weight: 3}
            tags.Types$Vessel       | {type: tug, pull: 5}
            tags.Types$Vessel       | {type: pusher, pull: 5}
            tags.Types$Tug          | {type: anything, pull: 5}
            tags.Types$Signal       | {text: hello}
            tags.Types$Signal       | {via: flag, colour: red}
            tags.Types$Payer        | {iban: X1, note: a}
            tags.Types$Payer        | {note: a, card: '42'}
            tags.Types$Order        | {op: 0}
            tags.Types$Order        | {by: 5, op: 2}
            tags.Types$Reply        | {ok: false, why: fog}
            tags.Types$Entry        | {type: note, link: a}
            tags.Types$Contact      | {phone: '1'}
            hierarchy.Types$Animal  | {species: Goat, name: Gil, horns: 2}
            hierarchy.Types$Animal  | {species: hen, name: Hetty, eggs: 2}
            hierarchy.Types$Animal  | {species: Yak, name: Yves}
            hierarchy.Types$Pen     | [{species: hen, name: Hetty, eggs: 2}]
            inner_bases.Types$Craft | {medium: air, span: 3}
            inner_bases.Types$Craft | {medium: water, drive: oar}
            inner_bases.Types$Craft | {drive: air, cushion: 2, medium: water}
            inner_bases.Types$Craft | {medium: water, drive: sail, rig: sloop, jibs: 1}
            inner_bases.Types$Boat  | {medium: water, drive: sail, rig: sloop, jibs: 1}
            inner_bases.Types$Sloop | {medium: water, drive: sail, rig: sloop, jibs: 1}
            inner_bases.Types$Fleet | [{medium: water, drive: sail, rig: sloop, jibs: 1}, {medium: rail}]
            inner_unions.Types$Fee  | {by: card, scheme: debit, bank: a}
            inner_unions.Types$Fee  | {limit: 5, scheme: credit, by: card}
            inner_unions.Types$Fee  | {by: cash}
            inner_unions.Types$Fee  | {by: voucher, sort: Gift, from: Ann}
            inner_unions.Types$Card | {by: card, scheme: credit, limit: 5}
            inner_unions.Types$Tip  | {by: Card, scheme: credit, limit: 5}
            inner_unions.Types$Toll | {by: card, lane: 2, scheme: credit, limit: 5}
            inner_unions.Types$Pass | {term: season, zone: inner, ring: 1}
            large_whole_numbers.Types$Star | {grams: 1989000000000000000000000000000000, planets: 8}
            kinds.Types$Setting     | auto
            kinds.Types$Setting     | 5
            kinds.Types$Setting     | 5000000000
            kinds.Types$Setting     | 2.5
            kinds.Types$Setting     | false
            kinds.Types$Setting     | [auto, [1], {level: 2}]
            kinds.Types$Stamps      | ['2031-05-06T23:30:00+05:45']
            kinds.Types$Nest        | [[], [[]]]
            kinds.Types$Moment      | '2031-05-06T23:30:00+05:45'
            enums.Types$Watch       | ''
            enums.Types$Watch       | ' dog '
            enums.Types$Operator    | '<='
            enums.Types$Operator    | 'inRange'
            enums.Types$Deck        | -1
            exact_null.Types$Change | {pilot: null}
            exact_null.Types$Change | {pilot: Ann, note: null, leaves: '2031-05-06T23:30:00+05:45'}
            exact_null.Types$Order  | {op: sail, to: null, knots: 9}
            exact_null.Types$Order  | {op: sail}
            tolerant.Types$Parcel   | {state: lost, lane: 3, route: {stops: [1]}, carrier: {by: air, flight: 7}}
            tolerant.Types$Parcel   | {state: sent, carrier: {by: ship, deck: 2}}
            graphql_interfaces.Types$Named    | {name: Tern, afloat: true, sails: red}
            graphql_interfaces.Types$Floating | {afloat: true, light: green}
            maps.Types$Manifest     | {port: Oban, x-crew: 4}
            maps.Types$Stock        | {AB: 1}
            maps.Types$Open         | {'': 1, name: a, more: [null]}
            names.Types$ListType    | {wind_speed: 1, windSpeed: a, '+1': 2, '-1': 3, hashCode: a, URL: b, größe: c, 'say "hi"': d, ' ': e, isOpen: true, open: a, getName: b, name: c}
            split.Berth             | {size: {metres: 3}, aux: {}}
            """)
    void aGoodValueComesBackUnchanged(String className, String yaml) throws ClassNotFoundException, IOException {
        JsonValue value = value(yaml);

        assertThat(COMPILED.throughJackson3(className, value.toString()).map(Conversions::tree))
                .contains(value);
        assertThat(COMPILED.throughJackson2(className, value.toString()).map(Conversions::tree))
                .contains(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            records.Types$Voyage    | {leaves_at: '2031-05-06T23:30:00Z', ports: [Oban]}
            records.Types$Voyage    | {leaves_at: '2031-05-06T23:30:00Z', pilot: a, ports: [oban]}
            records.Types$Voyage    | {leaves_at: '2031-05-06T23:30:00Z', pilot: a, ports: [Oban], cabins: [{berths: 9}]}
            records.Types$Voyage    | {leaves_at: '2031-05-06T23:30:00Z', pilot: a, ports: [Oban], cabins: [{berths: 2, view: sea}]}
            tags.Types$Cargo        | {weight: 3}
            tags.Types$Cargo        | {kind: live-stock, weight: 1}
            tags.Types$Vessel       | {type: anything, pull: 5}
            tags.Types$Signal       | {via: drum, text: a}
            tags.Types$Payer        | {iban: X1, card: '42'}
            tags.Types$Order        | {op: 1}
            tags.Types$Reply        | {ok: false}
            tags.Types$Entry        | {type: wind, text: a}
            hierarchy.Types$Animal  | {species: hen, name: Hetty}
            inner_bases.Types$Craft | {medium: water}
            inner_bases.Types$Craft | {medium: water, drive: sail, rig: sloop}
            inner_unions.Types$Fee  | {by: card, scheme: credit}
            inner_unions.Types$Fee  | {by: card, scheme: store, limit: 5}
            inner_unions.Types$Toll | {by: card, lane: 2, scheme: credit}
            inner_unions.Types$Pass | {term: season, zone: inner}
            kinds.Types$Setting     | manual
            kinds.Types$Setting     | -1
            kinds.Types$Setting     | [{}]
            kinds.Types$Nest        | [[null]]
            enums.Types$Operator    | IN_RANGE
            enums.Types$Deck        | 2
            exact_null.Types$Change | {note: ok}
            exact_null.Types$Change | {pilot: Ann, note: too long}
            exact_null.Types$Change | {pilot: Ann, other: 1}
            exact_null.Types$Order  | {op: sail, knots: fast}
            tolerant.Types$Parcel   | {carrier: {by: ship}}
            tolerant.Types$Parcel   | {state: sent, carrier: {}}
            builders.Types$Email    | {address: nobody}
            maps.Types$Manifest     | {port: Oban, crew: 4}
            maps.Types$Stock        | {ab: 1}
            maps.Types$Stock        | {}
            """)
    void aBadValueIsRefused(String className, String yaml) throws ClassNotFoundException, IOException {
        String json = value(yaml).toString();

        assertThat(COMPILED.throughJackson3(className, json)).isEmpty();
        assertThat(COMPILED.throughJackson2(className, json)).isEmpty();
    }

    private static JsonValue value(String yaml) {
        return ((JsonObject) Conversions.tree("value: " + yaml)).get("value");
    }

    private static String packageOf(GoldenCase golden) {
        return golden.path().getFileName().toString().replace(".case", "").replace('-', '_');
    }
}
