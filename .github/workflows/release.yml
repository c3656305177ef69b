# Publishes the images, the chart, the manifests, the archive and the SDKs for a tag such as v1.2.3.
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
    timeout-minutes: 150
    env:
      REGISTRY: ${{ vars.REGISTRY }}
      GROUP: ${{ vars.REGISTRY_GROUP }}
    steps:
      - uses: actions/checkout@v4
        with:
          # The upgrade and compatibility tests take the previous release from the history.
          fetch-depth: 0
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          # The last one is the default. The images run the first.
          java-version: |
            25
            17
          cache: maven
      - uses: azure/setup-helm@v4
      # The container test takes a Kubernetes API server from conda-forge.
      - uses: mamba-org/setup-micromamba@v2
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
      - name: Build and start each image
        run: |
          mvn -B -ntp clean package -DskipTests
          for arch in amd64 arm64; do
            PREFIX="$REGISTRY/$GROUP" TAG="$VERSION-$arch" distribution/build-images --load --platform "linux/$arch" > "images-$arch"
            while read -r image; do
              distribution/start-image "$image" --platform "linux/$arch"
            done < "images-$arch"
          done
      - name: Publish those same images, and pin them
        run: |
          pinned=()
          while read -r amd64; do
            image=${amd64%-amd64}
            docker push "$image-amd64"
            docker push "$image-arm64"
            docker buildx imagetools create --tag "$image" "$image-amd64" "$image-arm64"
            pinned+=("$image@$(docker buildx imagetools inspect "$image" --format '{{json .Manifest}}' | jq -r .digest)")
          done < images-amd64
          distribution/pin-images k8s "${pinned[@]}"
      - name: Publish the chart
        run: |
          helm package k8s/helm/gatehouse --version "$VERSION" --app-version "$VERSION"
          # Helm adds the chart's name, and some registries allow no deeper path than that.
          helm push "gatehouse-$VERSION.tgz" "oci://$REGISTRY/$GROUP"
          tar -czf "gatehouse-$VERSION-manifests.tar.gz" k8s/kustomization.yaml k8s/base k8s/trial
      - name: Pack the SDKs
        run: |
          cp sdk/java/target/gatehouse-sdk-"$VERSION".{jar,pom} .
          cd sdk/typescript
          npm version --no-git-tag-version --allow-same-version "$VERSION"
          npm pack --pack-destination ../..
      - name: Publish the manifests, the archive and the SDKs
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          mv "distribution/target/gatehouse-$VERSION.tar.gz" "gatehouse-$VERSION-linux-amd64.tar.gz"
          gh release create "$GITHUB_REF_NAME" --generate-notes gatehouse-"$VERSION"*gz gatehouse-sdk-"$VERSION".*
