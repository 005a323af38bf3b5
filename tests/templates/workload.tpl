{{- define "labels" -}}
app: {{ .Values.name }}
tier: web
{{- end -}}
{{- $name := .Values.name -}}
kind: Deployment
metadata:
  name: {{ $name | quote }}
  labels: {{- include "labels" . | nindent 4 }}
  annotations:
    {{- include "labels" . | nindent 4 }}
    own: "1"
spec:
  {{- if .Values.on }}
  replicas: 3
  {{- else }}
  replicas: 1
  {{- end }}
  selector:
{{ include "labels" . | indent 4 }}
  containers:
    - name: main
      args:
        - --serve
        {{- range .Values.items }}
        - --peer={{ . }}
        {{- end }}
      {{- with .Values.map }}
      env: {{- toYaml . | nindent 8 }}
      {{- end }}
      resources:
        {{- toYaml .Values.map | nindent 8 }}
    {{- range .Values.items }}
    - name: {{ . }}
      image: "side:{{ $name }}"
    {{- end }}
  volume:
    {{- if .Values.on }}
    claim: data
    {{- else }}
    {{- toYaml .Values.map | nindent 4 }}
    {{- end }}
  config: |
    {{- include "labels" . | nindent 4 }}
  tail: end
