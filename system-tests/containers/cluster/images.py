"""The images, built by distribution/build-images. No registry is needed."""

import os
import re
import shutil
from pathlib import Path

from cluster.folders import CHECKOUT, SCRATCH
from cluster.manifests import Module
from cluster.shell import run

BASE_IMAGE = "localhost/java-runtime"
JAVA_MODULES = "java.se,jdk.crypto.ec,jdk.httpserver,jdk.management,jdk.naming.dns,jdk.net,jdk.unsupported,jdk.zipfs"


def packaged_app(module: Module) -> Path:
    return CHECKOUT / module / "target/quarkus-app"


def build_all() -> list[str]:
    """Returns the images' names."""
    _build_base()
    # The image's user is root here, so that only the manifests keep a pod from being root.
    options = [f"--build-arg=BASE={BASE_IMAGE}", "--build-arg=USER=0", "--network=none", "--pull-never"]
    return run("env", "DOCKER=podman", CHECKOUT / "distribution/build-images", *options, "--layers=false").split()


def _build_base() -> None:
    """In place of the real base image: a runtime cut from a JDK of its version, and the libraries that it loads."""
    root = SCRATCH / "base-image"
    runtime = root / "opt/java"
    run(Path(os.environ["IMAGE_JDK"]) / "bin/jlink", "--add-modules", JAVA_MODULES, "--output", runtime)
    # A full runtime comes with this archive of its classes, and starts sooner for it.
    run(runtime / "bin/java", "-Xshare:dump")

    needed = run("ldd", runtime / "bin/java", *runtime.rglob("*.so"))
    for library in set(re.findall(r"\s/((?:usr/)?lib\S+) \(0x", needed)):
        (root / library).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(f"/{library}", root / library)
    (root / "etc").mkdir()
    (root / "tmp").mkdir()
    (root / "tmp").chmod(0o1777)

    archive = SCRATCH / "base-image.tar"
    run("tar", "--create", "--file", archive, "--directory", root, ".")
    run("podman", "import", "--change", "ENV PATH=/opt/java/bin", archive, BASE_IMAGE)
    shutil.rmtree(root)
    archive.unlink()
