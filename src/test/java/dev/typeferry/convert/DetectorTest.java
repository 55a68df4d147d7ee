package dev.typeferry.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DetectorTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
                    {"type": "string"}                                     => jsc
                    /* note */ [{"$id": "a"}]                              => jsc
                    title: A↵type: object                                  => jsc
                    '# note↵openapi: 3.1.0'                                => oapi
                    {"components": {"schemas": {}}}                        => oapi
                    {"version": 1, "types": []}                            => ct
                    {"data": {"__schema": {}}}                             => gql
                    type A { a: Int }                                      => gql
                    '\"""↵type: of thing↵\"""↵type A { a: Int }'           => gql
                    '\"""↵import the goods↵\"""↵type A { a: Int }'         => gql
                    interface Node {↵  id: ID!↵}                           => gql
                    enum Tide { EBB FLOW }                                 => gql
                    interface Node {↵  id: string↵}                        => ts
                    enum Tide { Ebb, Flow }                                => ts
                    type A = string                                        => ts
                    /** Doc */ export interface A {}                       => ts
                    import { v } from "suretype";↵export const a = v.any() => st
                    import { z } from "zod";↵export const a = z.string();  => zod
                    """)
    void tellsTheFormatByTheContent(String text, String format) {
        Job job = new Job(Limits.DEFAULT);
        Input input = new Input(Source.of(null, text.replace('↵', '\n')), RelatedFiles.NONE, job);

        assertThat(Detector.detect(input, job).id()).isEqualTo(format);
        assertThat(job.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            {"trip": 5, "items": [{"seat": "a"}]}                                => true
            {"items": [{"title": "Tea"}]}                                        => true
            {"items": [{"format": "pdf", "pages": 3}]}                           => true
            {"minimum": 3, "maximum": 9, "unit": "C"}                            => true
            {"items": []}                                                        => true
            {"type": "ferry", "id": 7}                                           => true
            {"type": "Feature", "properties": {"name": "Oban"}}                  => true
            {"name": "app", "dependencies": {"zod": "^4"}}                       => true
            {"name": "report", "format": "pdf"}                                  => true
            {"label": "Age", "type": "number", "required": true}                 => true
            {"$schema": "https://example.com/lint.json", "rules": {}}            => true
            [{"type": "car", "plate": "a"}, {"type": "bus", "plate": "b"}]       => true
            {"owner": {"type": "admin", "name": "a"}}                            => true
            {"name": "Pet", "javaType": "Pet", "properties": {"a": {"enum": [1]}}} => false
            {"$schema": "http://json-schema.org/draft-07/schema#", "owner": "a"} => false
            {"items": {"type": "string"}}                                        => false
            {"type": "array", "items": {}, "x-owner": "a"}                       => false
            {"type": "string", "markdownDescription": "A name."}                 => false
            {"Pet": {"type": "object"}, "Tag": {"type": "string"}}               => false
            """)
    void warnsOfDataThatPassesForASchema(String text, boolean warns) {
        Job job = new Job(Limits.DEFAULT);
        Detector.detect(new Input(Source.of(null, text), RelatedFiles.NONE, job), job);

        assertThat(job.losses()).extracting(Diagnostic::code).isEqualTo(warns ? List.of("looks-like-data") : List.of());
    }
}
