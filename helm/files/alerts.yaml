groups:
  - name: antiphon
    rules:
      - alert: AntiphonTurnsUnanswered
        expr: sum(rate(antiphon_turns_seconds_count{outcome="unanswered"}[5m])) / sum(rate(antiphon_turns_seconds_count[5m])) > 0.01
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: More than 1% of turns fail with a 5xx error. Check dialog-service, Kafka and Postgres.
      - alert: AntiphonTurnsSlow
        expr: histogram_quantile(0.99, sum by (le) (rate(antiphon_turns_seconds_bucket[5m]))) > 2.5
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The 99th percentile of turn latency is over 2.5 s. A trace shows whether the time is spent in a skill or in Antiphon.
      - alert: AntiphonGatewayFull
        expr: sum(rate(antiphon_http_answers_total{status="503"}[5m])) > 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: The gateway is rejecting requests with 503. Check that all services are up. If they are, add instances.
      - alert: AntiphonConsumerBehind
        expr: sum by (application, listener) (antiphon_consumer_lag) > 10000
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.application }} has more than 10,000 Kafka records waiting for its listener {{ $labels.listener }}."
      - alert: AntiphonOutboxStuck
        expr: max by (application) (antiphon_outbox_age_seconds) > 60
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.application }} has been unable to send facts to Kafka for over a minute. The facts stay in its outbox until they are sent."
      - alert: AntiphonAlertsLate
        expr: histogram_quantile(0.99, sum by (le) (rate(antiphon_alerts_lateness_seconds_bucket[5m]))) > 5
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: More than 1% of timers and reminders ring over 5 s late.
      - alert: AntiphonDeliveriesFailing
        expr: sum by (kind) (increase(antiphon_deliveries_total{state="FAILED"}[15m])) > 10
        labels: {severity: warning}
        annotations:
          summary: "More than 10 deliveries of the kind {{ $labels.kind }} have failed permanently in 15 minutes. A partner can list its failed deliveries with GET /v1/deliveries?state=FAILED."
      - alert: AntiphonDeadLetters
        expr: sum by (application) (increase(antiphon_dead_letters_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.application }} could not handle a fact, and moved it to its dead-letter topic. The service's log has the cause."
      - alert: AntiphonServiceMissing
        expr: (count(count by (application) (antiphon_outbox_age_seconds)) or vector(0)) < 6
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: At least one of the six services has no instance that answers Prometheus.
