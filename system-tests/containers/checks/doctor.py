"""The pods that `helm test` starts."""

from cluster import manifests, postgres
from cluster.cluster import Cluster
from cluster.manifests import Module, PodTemplate
from cluster.pods import run_to_its_end
from expect import expect


def finds_all_well(cluster: Cluster) -> str:
    findings = 0
    for module in Module:
        status, report = run_to_its_end(f"doctor-{module}", PodTemplate.of_doctor(module), manifests.settings())
        expect(status == 0 and "FAIL" not in report, f"The doctor of {module} ended with {status}:\n{report}")
        expect("ok   Kafka" in report, f"The doctor of {module} did not try Kafka:\n{report}")
        findings += report.count("ok  ")
    return f"{findings} findings, and no failure"


def refuses_transaction_pooling(cluster: Cluster) -> str:
    settings = manifests.settings()
    settings["data"]["workspace-service.db-url"] = f"jdbc:postgresql://postgres:5432/{postgres.BY_TRANSACTION}"
    status, report = run_to_its_end("doctor-pooler", PodTemplate.of_doctor(Module.WORKSPACE), settings)
    failures = [line for line in report.splitlines() if line.startswith("FAIL")]
    told = status == 1 and len(failures) == 1 and "session mode" in failures[0]
    expect(told, f"The doctor ended with {status}:\n{report}")
    return failures[0].removeprefix("FAIL ")
