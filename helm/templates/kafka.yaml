{{- if not .Values.kafka.bootstrapServers }}
{{- if ne .Values.kafka.securityProtocol "PLAINTEXT" }}
{{- fail "The bundled Kafka supports neither TLS nor SASL. Set kafka.bootstrapServers to the brokers of your own Kafka, or set kafka.securityProtocol to PLAINTEXT." }}
{{- end }}
{{- $named := list . "kafka" }}
apiVersion: v1
kind: Service
metadata:
  {{- include "antiphon.metadata" $named | nindent 2 }}
spec:
  selector:
    {{- include "antiphon.selector" $named | nindent 4 }}
  ports:
    - {name: kafka, port: 9092, targetPort: kafka}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  {{- include "antiphon.metadata" $named | nindent 2 }}
spec:
  serviceName: {{ include "antiphon.name" . }}-kafka
  selector:
    matchLabels:
      {{- include "antiphon.selector" $named | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "antiphon.selector" $named | nindent 8 }}
    spec:
      {{- include "antiphon.pod" (list . 1000) | nindent 6 }}
      containers:
        - name: kafka
          image: {{ .Values.kafka.image | quote }}
          {{- include "antiphon.confined" false | nindent 10 }}
          env:
            - {name: KAFKA_NODE_ID, value: "1"}
            - {name: KAFKA_PROCESS_ROLES, value: "broker,controller"}
            - {name: KAFKA_LISTENERS, value: "PLAINTEXT://:9092,CONTROLLER://localhost:9093"}
            - {name: KAFKA_ADVERTISED_LISTENERS, value: "PLAINTEXT://{{ include "antiphon.name" . }}-kafka:9092"}
            - {name: KAFKA_CONTROLLER_LISTENER_NAMES, value: CONTROLLER}
            - {name: KAFKA_CONTROLLER_QUORUM_VOTERS, value: "1@localhost:9093"}
            # This is a subfolder of the volume, because Kafka does not start if its log folder contains lost+found.
            - {name: KAFKA_LOG_DIRS, value: /var/lib/kafka/data/logs}
            - {name: KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR, value: "1"}
            - {name: KAFKA_AUTO_CREATE_TOPICS_ENABLE, value: "false"}
            - {name: KAFKA_HEAP_OPTS, value: -Xmx512m}
          ports:
            - {name: kafka, containerPort: 9092}
          readinessProbe:
            tcpSocket: {port: kafka}
          resources:
            requests: {cpu: 100m, memory: 768Mi}
            limits: {memory: 1Gi}
          volumeMounts:
            - {name: data, mountPath: /var/lib/kafka/data}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: {{ .Values.kafka.storage }}}
{{- end }}
