# Publishes the images, the chart, the archive and the SDKs for a tag such as v1.2.3.
# It needs the variables REGISTRY (a host) and REGISTRY_GROUP, and the secrets REGISTRY_USERNAME and REGISTRY_PASSWORD.
name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    env:
      REGISTRY: ${{ vars.REGISTRY }}
      GROUP: ${{ vars.REGISTRY_GROUP }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          # The last one is the default. The images run the first.
          java-version: |
            25
            17
          cache: maven
      - uses: azure/setup-helm@v4
      - run: IMAGE_JDK=$JAVA_HOME_25_X64 .ci/run
      - name: Set the version
        run: |
          echo "VERSION=${GITHUB_REF_NAME#v}" >> "$GITHUB_ENV"
          mvn -B -ntp versions:set -DnewVersion="${GITHUB_REF_NAME#v}" -DgenerateBackupPoms=false
      - uses: docker/login-action@v3
        with:
          registry: ${{ vars.REGISTRY }}
          username: ${{ secrets.REGISTRY_USERNAME }}
          password: ${{ secrets.REGISTRY_PASSWORD }}
      - uses: docker/setup-qemu-action@v3
      - uses: docker/setup-buildx-action@v3
      - name: Publish the images
        run: |
          mvn -B -ntp clean package -DskipTests
          for module in gateway workspace-service moderation-service invite-service; do
            docker buildx build --push --platform linux/amd64,linux/arm64 --file distribution/Containerfile \
              --tag "$REGISTRY/$GROUP/$module:$VERSION" "$module/target/quarkus-app"
          done
      - name: Publish the chart
        run: |
          sed -i "s|^  prefix: .*|  prefix: $REGISTRY/$GROUP|" k8s/helm/gatehouse/values.yaml
          helm package k8s/helm/gatehouse --version "$VERSION" --app-version "$VERSION"
          helm push "gatehouse-$VERSION.tgz" "oci://$REGISTRY/$GROUP/charts"
      - name: Pack the SDKs
        run: |
          cp sdk/java/target/gatehouse-sdk-"$VERSION".{jar,pom} .
          cd sdk/typescript
          npm version --no-git-tag-version --allow-same-version "$VERSION"
          npm pack --pack-destination ../..
      - name: Publish the archive and the SDKs
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          mv "distribution/target/gatehouse-$VERSION.tar.gz" "gatehouse-$VERSION-linux-amd64.tar.gz"
          gh release create "$GITHUB_REF_NAME" --generate-notes gatehouse-"$VERSION"*gz gatehouse-sdk-"$VERSION".*
