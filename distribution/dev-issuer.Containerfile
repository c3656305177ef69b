# The trial's development issuer, which signs a token for anyone. The build context is dev-issuer/target/app.
ARG BASE=docker.io/library/eclipse-temurin:25-jre
FROM $BASE
COPY . /opt/dev-issuer/
ARG USER=10001
USER $USER
EXPOSE 8081
ENTRYPOINT ["java", "-Xmx48m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", "/opt/dev-issuer/*", "dev.gatehouse.issuer.Main"]
