{{- if not .Values.postgres.url }}
{{- $named := list . "postgres" }}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "antiphon.metadata" $named | nindent 2 }}
data:
  {{- (.Files.Glob "files/roles.sql").AsConfig | nindent 2 }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "antiphon.metadata" $named | nindent 2 }}
spec:
  selector:
    {{- include "antiphon.selector" $named | nindent 4 }}
  ports:
    - {name: postgres, port: 5432, targetPort: postgres}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  {{- include "antiphon.metadata" $named | nindent 2 }}
spec:
  serviceName: {{ include "antiphon.name" . }}-postgres
  selector:
    matchLabels:
      {{- include "antiphon.selector" $named | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "antiphon.selector" $named | nindent 8 }}
    spec:
      {{- include "antiphon.pod" (list . 999) | nindent 6 }}
      containers:
        - name: postgres
          image: {{ .Values.postgres.image | quote }}
          {{- include "antiphon.confined" false | nindent 10 }}
          env:
            - {name: POSTGRES_PASSWORD_FILE, value: /secrets/postgres/password}
            - {name: PGDATA, value: /var/lib/postgresql/data/antiphon}
          ports:
            - {name: postgres, containerPort: 5432}
          readinessProbe:
            exec: {command: [pg_isready, --host, 127.0.0.1, --username, postgres]}
          resources:
            requests: {cpu: 100m, memory: 256Mi}
            limits: {memory: 1Gi}
          volumeMounts:
            - {name: data, mountPath: /var/lib/postgresql/data}
            - {name: roles, mountPath: /docker-entrypoint-initdb.d}
            - {name: secrets, mountPath: /secrets}
      volumes:
        - name: roles
          configMap: {name: {{ include "antiphon.name" . }}-postgres}
        - name: secrets
          secret:
            secretName: {{ include "antiphon.secret" . }}
            items:
              - {key: postgres-password, path: postgres/password}
              {{- range list "gateway" "dialog" "events" "alerts" "lists" "tasks" }}
              - {key: {{ . }}-password, path: {{ . }}/spring.datasource.password}
              {{- end }}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: {{ .Values.postgres.storage }}}
{{- end }}
