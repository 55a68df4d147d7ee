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

ENV SERVER_ADDRESS=0.0.0.0
# The start-up cache: one run that starts, warms up and exits records the classes that it loaded and linked.
RUN java -XX:AOTCacheOutput=typeferry.aot -XX:+UseG1GC -XX:MaxRAMPercentage=70 -Dspring.context.exit=onRefresh -jar typeferry.jar

USER 10001:10001
EXPOSE 8080
# Bash can speak HTTP by itself, so the image needs no curl.
HEALTHCHECK --interval=10s --timeout=3s --start-period=30s \
    CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '\"UP\"' <&3"]
ENTRYPOINT ["java", "-XX:AOTCache=typeferry.aot", "-XX:+UseG1GC", "-XX:MaxRAMPercentage=70", "-jar", "typeferry.jar"]
