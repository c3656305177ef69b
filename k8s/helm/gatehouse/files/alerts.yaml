# docs/operating.md says what to do about each.
groups:
  - name: gatehouse
    rules:
      - alert: GatehouseReplicaDown
        expr: up{job="gatehouse"} == 0
        for: 5m
        labels: {severity: warning}
        annotations: {summary: A replica does not answer scrapes.}
      - alert: GatehouseErrors
        expr: >-
          sum by (namespace, module) (rate(http_server_requests_seconds_count{job="gatehouse", status=~"5.."}[5m]))
          / sum by (namespace, module) (rate(http_server_requests_seconds_count{job="gatehouse"}[5m])) > 0.01
        for: 5m
        labels: {severity: critical}
        annotations: {summary: Over 1% of requests fail with a 5xx.}
      - alert: GatehouseSlowAccessChecks
        expr: >-
          histogram_quantile(0.99, sum by (namespace, le)
          (rate(http_server_requests_seconds_bucket{job="gatehouse", module="gateway", uri="/access/v1/evaluation"}[5m]))) > 0.25
        for: 10m
        labels: {severity: warning}
        annotations: {summary: One access check in a hundred takes over 250 ms.}
      - alert: GatehouseOutboxStuck
        expr: max by (namespace, module) (gatehouse_outbox_oldest_age_seconds{job="gatehouse"}) > 60
        for: 2m
        labels: {severity: critical}
        annotations: {summary: Events are not reaching Kafka.}
      - alert: GatehouseCommandsStuck
        expr: max by (namespace, module) (gatehouse_pending_commands_overdue{job="gatehouse"}) > 0
        for: 5m
        labels: {severity: critical}
        annotations: {summary: Bans or accepts that were cut short are not being settled.}
      - alert: GatehouseConsumerLag
        expr: max by (namespace, module) (kafka_consumer_fetch_manager_records_lag{job="gatehouse"}) > 10000
        for: 5m
        labels: {severity: warning}
        annotations: {summary: A consumer is falling behind.}
      - alert: GatehouseDeadLetters
        expr: sum by (namespace, module) (increase(gatehouse_dead_letters_total{job="gatehouse"}[15m])) > 0
        labels: {severity: warning}
        annotations: {summary: "Records could not be read or delivered, and went to the dead-letter topic."}
      - alert: GatehouseTopicsLost
        expr: sum by (namespace) (increase(gatehouse_lost_topics_total{job="gatehouse"}[1h])) > 0
        labels: {severity: critical}
        annotations: {summary: "Kafka has lost topics, so older backups cannot be reconciled."}
      - alert: GatehouseWebhookBehind
        expr: >-
          max by (namespace, endpoint) (gatehouse_webhook_oldest_age_seconds{job="gatehouse"}) > 600
          or sum by (namespace, endpoint) (gatehouse_webhook_partitions{job="gatehouse"}) == 0
          or max by (namespace, endpoint) (gatehouse_webhook_missing_topics{job="gatehouse"}) > 0
        for: 5m
        labels: {severity: warning}
        annotations: {summary: A webhook endpoint is not getting its events.}
      - alert: GatehouseReviewOverdue
        expr: >-
          max by (namespace) (gatehouse_cases_oldest_age_seconds{job="gatehouse"}) > 3 * 86400
          or max by (namespace) (gatehouse_appeals_oldest_age_seconds{job="gatehouse"}) > 7 * 86400
        for: 15m
        labels: {severity: warning}
        annotations: {summary: A report or an appeal has waited too long for a moderator.}
