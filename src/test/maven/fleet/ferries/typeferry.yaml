conversions:
  - inputs: port.yaml
    to: java
    output: target/generated-sources/typeferry
    options: { split: true, javaPackage: com.example.fleet }
  - { inputs: port.yaml, to: ts, output: port.ts }
