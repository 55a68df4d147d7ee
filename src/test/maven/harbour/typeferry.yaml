conversions:
  - inputs: api/booking.yaml
    to: java
    output: target/generated-sources/typeferry
    options: { split: true, javaPackage: com.example.harbour.api }
  - { inputs: api/booking.yaml, to: ts, output: web/booking.ts }
  - { inputs: api/tides.yaml, to: oapi, output: web/tides.yaml, options: { operations: true } }
  - inputs: api/*.graphql
    to: java
    output: target/generated-sources/typeferry/com/example/harbour/Berths.java
    options: { gqlSchema: api/berths.graphqls, javaPackage: com.example.harbour }
  - inputs: api/tides.yaml
    to: java
    output: target/generated-sources/typeferry/com/example/harbour/Tides.java
    options: { operations: true, javaPackage: com.example.harbour }
  - inputs: [src/main/java, target/generated-sources/typeferry]
    to: oapi
    output: web/openapi.yaml
    options: { operations: true }
