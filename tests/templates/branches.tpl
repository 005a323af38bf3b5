{{ if .Values.on -}}
apiVersion: v2
{{ else -}}
apiVersion: v1
{{ end -}}
data:
  {{- range $key, $value := .Values.map }}
  {{ $key }}: {{ $value | quote }}
  {{- end }}
rules:
{{- if .Values.on }}
- verbs: [get]
  scope: all
{{- else }}
  []
{{- end }}
options:
  {{- if .Values.on }}
  fast: true
  {{- else }} {}
  {{- end }}
steps:
  - {{ if .Values.on }}run{{ else }}skip{{ end }}: it
    after: 1
  - first: 1
    {{- /* a note */}}
    second: 2
{{- if .Values.on }}
secret:
{{- else }}
shared:
{{- end }}
  path: /x
joined: a
  {{- if .Values.on }}-b{{ end }}
list: {{- toYaml .Values.items | nindent 2 }}
{{- if .Values.on }}
---
kind: Second
body:
  a: 1
{{- end }}
