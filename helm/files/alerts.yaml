groups:
  - name: antiphon
    rules:
      - alert: AntiphonTurnsUnanswered
        expr: sum(rate(antiphon_turns_seconds_count{outcome="unanswered"}[5m])) / sum(rate(antiphon_turns_seconds_count[5m])) > 0.01
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: More than 1% of turns get no answer. Check dialog-service, Kafka and Postgres.
      - alert: AntiphonTurnsSlow
        expr: histogram_quantile(0.99, sum by (le) (rate(antiphon_turns_seconds_bucket[5m]))) > 2.5
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: 1% of turns take over 2.5 s. A trace shows whether the time is a skill's or ours.
      - alert: AntiphonGatewayFull
        expr: sum(rate(antiphon_http_answers_total{status="503"}[5m])) > 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Requests are refused unrun. Add instances, unless a service is down.
      - alert: AntiphonConsumerBehind
        expr: sum by (application, listener) (antiphon_consumer_lag) > 10000
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.application }} is far behind with its {{ $labels.listener }}."
      - alert: AntiphonOutboxStuck
        expr: max by (application) (antiphon_outbox_age_seconds) > 60
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.application }} cannot send its facts to Kafka. They are kept until it can."
      - alert: AntiphonAlertsLate
        expr: histogram_quantile(0.99, sum by (le) (rate(antiphon_alerts_lateness_seconds_bucket[5m]))) > 5
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Timers and reminders ring more than 5 s late.
      - alert: AntiphonDeliveriesFailing
        expr: sum by (kind) (increase(antiphon_deliveries_total{state="FAILED"}[15m])) > 10
        labels: {severity: warning}
        annotations:
          summary: "Deliveries of the kind {{ $labels.kind }} have been given up. GET /v1/deliveries?state=FAILED lists a partner's."
      - alert: AntiphonDeadLetters
        expr: sum by (application) (increase(antiphon_dead_letters_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.application }} could not handle a fact. Its log has the cause."
      - alert: AntiphonServiceMissing
        expr: (count(count by (application) (antiphon_outbox_age_seconds)) or vector(0)) < 6
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: One of the six services has no instance that answers.
