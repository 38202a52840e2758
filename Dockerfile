# To build the image of one service:  docker build --build-arg SERVICE=gateway-service --tag antiphon/gateway-service:0.1.0 .
# To build the image of the examples: docker build --target examples --tag antiphon/examples:0.1.0 .

FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn --batch-mode --quiet -Dquick -Dmaven.test.skip --also-make package --projects \
    gateway-service,dialog-service,events-publisher,alerts-service,lists-service,task-service,examples/hello,examples/table-booking,examples/word-game
RUN mkdir /packages /jars && cp examples/*/target/*.jar /jars/ && rm -r examples/*/target \
    && for skill in examples/*; do jar -cMf "/packages/${skill##*/}.zip" -C "$skill" .; done

FROM build AS layers
ARG SERVICE
# Dependencies change less often than our code, so they get layers of their own.
RUN cp "$SERVICE"/target/*-exec.jar service.jar && java -Djarmode=tools -jar service.jar extract --layers --destination /layers

FROM node:22-slim AS examples
WORKDIR /app
COPY examples/coffee-shop examples/coffee-shop
RUN npm ci --ignore-scripts --prefix examples/coffee-shop/lambda
COPY examples/bank-balance examples/bank-balance
COPY sdk/node sdk/node
COPY deploy/examples.mjs deploy/
COPY --from=build /packages /packages
USER 10001
ENTRYPOINT ["node", "deploy/examples.mjs", "/packages"]

FROM eclipse-temurin:25-jre AS service
RUN apt-get update && apt-get install --yes --no-install-recommends curl && rm -rf /var/lib/apt/lists/*
WORKDIR /app
COPY --from=layers /layers/dependencies/ ./
COPY --from=layers /layers/application/ ./
COPY deploy/jvm.options ./
COPY --from=build /jars /skills/default
# By default glibc creates eight malloc arenas for each core, and they keep memory that the JVM has freed.
ENV MALLOC_ARENA_MAX=2
USER 10001
ENTRYPOINT ["java", "@jvm.options", "-jar", "service.jar"]
