FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /build
COPY .mvn .mvn
COPY pom.xml .
RUN mvn -B -q dependency:resolve
COPY src src
RUN mvn -B -q -Dmaven.test.skip=true package
RUN java -Djarmode=tools -jar target/typeferry.jar extract --layers --destination layers

FROM eclipse-temurin:25-jre
WORKDIR /app
# The layers that change least come first, so a new version is a small download.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/spring-boot-loader/ ./
COPY --from=build /build/layers/snapshot-dependencies/ ./
COPY --from=build /build/layers/application/ ./
COPY src/main/docker/healthcheck ./
COPY src/main/launcher/training training

ENV SERVER_ADDRESS=0.0.0.0
# The start-up cache: the classes that some rounds of requests loaded and linked, and the profiles of their methods.
# It fits only a JVM with the same size of pointers, which would otherwise depend on how much memory each host has.
# The JVM would warn of each class that no cache can hold, such as a proxy. With AOTMode=on, it fails if the cache is of no use.
# Adapters are machine code for the building host's processor, and would crash an older one.
RUN java -XX:AOTCacheOutput=typeferry.aot -Xlog:aot=error -XX:+UseG1GC -XX:+UseCompressedOops -Xmx1g \
      -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching \
      -cp typeferry.jar dev.typeferry.ServiceTraining 30 training/* \
 && java -XX:AOTCache=typeferry.aot -XX:AOTMode=on -XX:+UseG1GC -XX:+UseCompressedOops -Xmx1g -jar typeferry.jar --version

USER 10001:10001
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=3s --start-period=30s CMD ["bash", "/app/healthcheck"]
ENTRYPOINT ["java", "-XX:AOTCache=typeferry.aot", "-XX:+UseG1GC", "-XX:+UseCompressedOops", "-XX:MaxRAMPercentage=70", "-jar", "typeferry.jar"]
