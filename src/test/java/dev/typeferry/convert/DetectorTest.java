package dev.typeferry.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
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
    }
}
