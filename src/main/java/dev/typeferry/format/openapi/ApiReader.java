package dev.typeferry.format.openapi;

import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.model.Graph;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;

/** Reads a description's operations, beside the schemas that the library has declared. */
final class ApiReader {
    private ApiReader() {}

    static Graph read(SchemaLibrary library, Options options, Job job) {
        library.readDeclared();
        OperationReader reader = new OperationReader(library, job);
        new ApiOperations(library.document()).drain((endpoint, name) -> library.add(reader.read(endpoint)));
        return library.toGraph(null);
    }
}
