# Builds one service: docker build --build-arg SERVICE=gateway-service .

FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn --batch-mode --quiet -Dquick -Dmaven.test.skip --projects gateway-service,dialog-service,events-publisher,alerts-service,lists-service,task-service,examples/hello --also-make package
ARG SERVICE
# Dependencies change less often than our code, so they get layers of their own.
RUN cp "$SERVICE"/target/*-exec.jar service.jar && java -Djarmode=tools -jar service.jar extract --layers --destination /layers

FROM eclipse-temurin:25-jre
RUN apt-get update && apt-get install --yes --no-install-recommends curl && rm -rf /var/lib/apt/lists/*
WORKDIR /app
COPY --from=build /layers/dependencies/ ./
COPY --from=build /layers/application/ ./
COPY --from=build /src/examples/hello/target/hello.jar /skills/default/
USER 10001
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-XX:+ExitOnOutOfMemoryError", "--enable-native-access=ALL-UNNAMED", "-jar", "service.jar"]
