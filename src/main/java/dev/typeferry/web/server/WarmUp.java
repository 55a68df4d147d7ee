package dev.typeferry.web.server;

import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.locate.Locator;
import dev.typeferry.locate.Query;
import dev.typeferry.option.Options;
import dev.typeferry.reply.Replies;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.validate.ValidationRequest;
import dev.typeferry.validate.Validator;
import dev.typeferry.web.response.Accept;
import dev.typeferry.web.response.Responses;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.stereotype.Component;

/** Takes a small schema through every format before the port opens, so that no user waits for classes to load. */
@Component
@ConditionalOnBooleanProperty(name = "typeferry.warm-up", matchIfMissing = true)
public final class WarmUp implements SmartInitializingSingleton {
    private static final String SCHEMA = """
            title: Crossing
            type: object
            description: One trip of a ferry.
            required: [vessel, departs]
            properties:
              vessel: {$ref: '#/definitions/Vessel'}
              departs: {type: string, format: date-time}
              decks: {type: array, items: {enum: [car, sun]}}
              fare: {oneOf: [{type: number, minimum: 0}, {type: 'null'}]}
            definitions:
              Vessel:
                allOf:
                  - {type: object, properties: {name: {type: string, pattern: '^[A-Z]'}}}
                  - {type: object, properties: {berths: {type: integer, default: 0}}}
            """;

    @Override
    public void afterSingletonsInstantiated() {
        try {
            run();
        } catch (RuntimeException failure) {
            // A format that fails here must not keep the service from starting.
            LoggerFactory.getLogger(WarmUp.class)
                    .warn("The warm-up failed, so the first requests will be slow.", failure);
        }
    }

    /** Uses the default limits: the configured ones are for users' documents, and may be too tight for a cold JVM. */
    public static void run() {
        Document schema = document(SCHEMA, null);
        Formats.ALL.stream().filter(format -> format.writer() != null).forEach(format -> thereAndBack(schema, format));
        Source instance = Source.of(null, "{\"vessel\": {\"name\": \"ada\"}, \"decks\": [\"sum\"]}");
        ValidationRequest request = new ValidationRequest(schema, Options.DEFAULTS, null, instance);
        Replies.validation(new Validator(Limits.DEFAULT).validate(request));
        Replies.locations(
                new Locator(Limits.DEFAULT).locate(instance, List.of(Query.dotPath(".decks", false)), List.of(0)));
    }

    private static void thereAndBack(Document schema, Format format) {
        Converter converter = new Converter(Limits.DEFAULT);
        Conversion conversion = converter.convert(schema, format, Options.DEFAULTS);
        Responses.result(Replies.conversion(conversion, Options.DEFAULTS), Accept.ANYTHING, Limits.DEFAULT);
        if (format.reader() != null) {
            converter.convert(document(conversion.data(), format), format, Options.DEFAULTS);
        }
    }

    private static Document document(String text, @Nullable Format format) {
        return new Document(Source.of(null, text), format, RelatedFiles.NONE);
    }
}
