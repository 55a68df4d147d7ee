conversions:
  - inputs: port.yaml
    to: java
    output: target/generated-test-sources/typeferry/com/example/fleet/Fixtures.java
    options: { javaPackage: com.example.fleet }
