{{- if .Values.examples.enabled }}
{{- $named := list . "examples" }}
apiVersion: v1
kind: Service
metadata:
  {{- include "antiphon.metadata" $named | nindent 2 }}
spec:
  selector:
    {{- include "antiphon.selector" $named | nindent 4 }}
  ports:
    - {name: coffee-shop, port: 3000, targetPort: coffee-shop}
    - {name: bank, port: 8090, targetPort: bank}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "antiphon.metadata" $named | nindent 2 }}
spec:
  # Each pod rotates the client secret of the coffee-shop skill when it starts, so two pods must not run at the same time.
  strategy: {type: Recreate}
  selector:
    matchLabels:
      {{- include "antiphon.selector" $named | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "antiphon.selector" $named | nindent 8 }}
    spec:
      {{- include "antiphon.pod" (list . 10001) | nindent 6 }}
      containers:
        - name: examples
          {{- include "antiphon.image" $named | nindent 10 }}
          {{- include "antiphon.confined" true | nindent 10 }}
          env:
            - {name: ANTIPHON_URL, value: {{ include "antiphon.innerUrl" . | quote }}}
            - {name: ADMIN_KEY_FILE, value: /secrets/admin-key}
            - {name: COFFEE_SHOP_URL, value: "http://{{ include "antiphon.name" . }}-examples:3000/"}
          ports:
            - {name: coffee-shop, containerPort: 3000}
            - {name: bank, containerPort: 8090}
          readinessProbe:
            tcpSocket: {port: coffee-shop}
          resources:
            requests: {cpu: 10m, memory: 128Mi}
            limits: {memory: 256Mi}
          volumeMounts:
            - {name: secrets, mountPath: /secrets}
      volumes:
        - name: secrets
          secret:
            secretName: {{ include "antiphon.secret" . }}
            items:
              - {key: admin-key, path: admin-key}
{{- end }}
