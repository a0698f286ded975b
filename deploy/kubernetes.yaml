# The API and three workers, on a PostgreSQL and a Temporal that run elsewhere.
# Make the Secrets "novate" and "novate-tls" first: see docs/deploy.md.
apiVersion: v1
kind: ConfigMap
metadata:
  name: novate
data:
  TEMPORAL_ADDRESS: temporal-frontend.temporal:7233
  TEMPORAL_NAMESPACE: novate
  NOVATE_LOG: warn
---
apiVersion: v1
kind: Service
metadata:
  name: novate
spec:
  selector: {app.kubernetes.io/name: novate, app.kubernetes.io/component: api}
  ports:
    - {name: https, port: 7480, targetPort: https}
---
# Its volume keeps the first operator token, and the notices that have no mail server.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: novate-api
spec:
  serviceName: novate
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: novate, app.kubernetes.io/component: api}
  template:
    metadata:
      labels: {app.kubernetes.io/name: novate, app.kubernetes.io/component: api}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: api
          image: novate
          imagePullPolicy: IfNotPresent
          args: [serve, --no-worker, --listen, "0.0.0.0:7480", --tls-cert, /etc/novate/tls/tls.crt, --tls-key, /etc/novate/tls/tls.key]
          envFrom:
            - configMapRef: {name: novate}
            - secretRef: {name: novate}
          ports:
            - {name: https, containerPort: 7480}
          # There is no liveness probe: /healthz fails with the database, which a restart does not mend.
          # /readyz would take the only pod out of the Service while clearing is held up. Senders would
          # lose their times of receipt, and operators the API that mends it.
          readinessProbe:
            httpGet: {path: /healthz, port: https, scheme: HTTPS}
            timeoutSeconds: 6
          resources:
            requests: {cpu: 500m, memory: 512Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: state, mountPath: /var/lib/novate}
            - {name: tls, mountPath: /etc/novate/tls, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tls, secret: {secretName: novate-tls}}
        - {name: tmp, emptyDir: {}}
  volumeClaimTemplates:
    - metadata:
        name: state
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 1Gi}
---
# A worker exits, and is restarted, until the API has started the books.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: novate-worker
spec:
  replicas: 3
  # Two versions must never share the books. See "Upgrading" in docs/deploy.md.
  strategy: {type: Recreate}
  selector:
    matchLabels: {app.kubernetes.io/name: novate, app.kubernetes.io/component: worker}
  template:
    metadata:
      labels: {app.kubernetes.io/name: novate, app.kubernetes.io/component: worker}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: worker
          image: novate
          imagePullPolicy: IfNotPresent
          args: [worker]
          envFrom:
            - configMapRef: {name: novate}
            - secretRef: {name: novate}
          resources:
            requests: {cpu: "1", memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: novate-worker
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: novate, app.kubernetes.io/component: worker}
