{{- $images := dict "gateway" "gateway-service" "dialog" "dialog-service" "events" "events-publisher" "alerts" "alerts-service" "lists" "lists-service" "tasks" "task-service" }}
{{- $ports := dict "gateway" 8080 "dialog" 8081 "events" 8082 "alerts" 8083 "lists" 8084 "tasks" 8085 }}
{{- if and (.Values.sentenceModels).image (.Values.sentenceModels).existingClaim }}
{{- fail "Set only one of sentenceModels.image and sentenceModels.existingClaim." }}
{{- end }}
{{- range $service, $image := $images }}
{{- $own := mergeOverwrite (deepCopy $.Values.defaults) (deepCopy (get $.Values.services $service | default dict)) }}
{{- $named := list $ $service }}
{{- $addsSkills := and (eq $service "dialog") $.Values.javaSkills }}
{{- $modelImage := and (eq $service "dialog") ($.Values.sentenceModels).image }}
{{- $modelClaim := and (eq $service "dialog") ($.Values.sentenceModels).existingClaim }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "antiphon.metadata" $named | nindent 2 }}
spec:
  {{- if not $own.autoscaling.enabled }}
  replicas: {{ $own.replicas }}
  {{- end }}
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels:
      {{- include "antiphon.selector" $named | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "antiphon.selector" $named | nindent 8 }}
        antiphon/service: "true"
      annotations: {{ toJson $own.podAnnotations }}
    spec:
      {{- include "antiphon.pod" (list $ 10001) | nindent 6 }}
      terminationGracePeriodSeconds: 50
      nodeSelector: {{ toJson $own.nodeSelector }}
      tolerations: {{ toJson $own.tolerations }}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "antiphon.selector" $named | nindent 14 }}
      {{- if or $addsSkills $modelImage }}
      initContainers:
      {{- end }}
      {{- if $modelImage }}
        - name: sentence-models
          image: {{ $modelImage | quote }}
          command: [cp, -R, /sentence-models/., /gathered/]
          {{- include "antiphon.confined" true | nindent 10 }}
          volumeMounts:
            - {name: sentence-models, mountPath: /gathered}
      {{- end }}
      {{- if $addsSkills }}
        {{- range $number, $from := prepend $.Values.javaSkills "" }}
        - name: skills-{{ $number }}
          {{- if $from }}
          image: {{ $from | quote }}
          {{- else }}
          {{- include "antiphon.image" (list $ $image) | nindent 10 }}
          {{- end }}
          command: [cp, -R, /skills/., /gathered/]
          {{- include "antiphon.confined" true | nindent 10 }}
          volumeMounts:
            - {name: skills, mountPath: /gathered}
        {{- end }}
      {{- end }}
      containers:
        - name: {{ $service }}
          {{- include "antiphon.image" (list $ $image) | nindent 10 }}
          {{- include "antiphon.confined" true | nindent 10 }}
          env:
            {{- include "antiphon.environment" (list $ $service $own) | nindent 12 }}
          ports:
            - {name: http, containerPort: {{ get $ports $service }}}
            - {name: metrics, containerPort: 9464}
          resources: {{ toJson $own.resources }}
          # The probes do not check Kafka or Postgres. A service recovers from their outage by itself, and a restart would not help.
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 3
            failureThreshold: 100
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /actuator/health/readiness, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          {{- if eq $service "gateway" }}
          lifecycle:
            # Waits until the ingress has stopped sending requests to this pod.
            preStop:
              exec: {command: [sleep, "5"]}
          {{- end }}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            {{- if $addsSkills }}
            - {name: skills, mountPath: /skills, readOnly: true}
            {{- end }}
            {{- if or $modelImage $modelClaim }}
            - {name: sentence-models, mountPath: /sentence-models, readOnly: true}
            {{- end }}
      volumes:
        - {name: tmp, emptyDir: {}}
        {{- if $addsSkills }}
        - {name: skills, emptyDir: {}}
        {{- end }}
        {{- if $modelImage }}
        - {name: sentence-models, emptyDir: {}}
        {{- else if $modelClaim }}
        - name: sentence-models
          persistentVolumeClaim: {claimName: {{ $modelClaim | quote }}, readOnly: true}
        {{- end }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "antiphon.metadata" $named | nindent 2 }}
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      {{- include "antiphon.selector" $named | nindent 6 }}
{{- if $own.autoscaling.enabled }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  {{- include "antiphon.metadata" $named | nindent 2 }}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: {{ include "antiphon.name" $ }}-{{ $service }}}
  minReplicas: {{ $own.autoscaling.minReplicas }}
  maxReplicas: {{ $own.autoscaling.maxReplicas }}
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: {{ $own.autoscaling.cpuPercent }}}
  behavior:
    # A new JVM uses extra CPU for JIT compilation for a minute or two. That must not cause a further scale-up.
    scaleUp: {stabilizationWindowSeconds: 180}
{{- end }}
{{- end }}
