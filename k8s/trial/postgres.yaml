apiVersion: v1
kind: ConfigMap
metadata:
  name: postgres-init
data:
  databases.sql: |
    \getenv workspace WORKSPACE_PASSWORD
    \getenv moderation MODERATION_PASSWORD
    \getenv invite INVITE_PASSWORD
    CREATE ROLE workspace LOGIN PASSWORD :'workspace';
    CREATE ROLE moderation LOGIN PASSWORD :'moderation';
    CREATE ROLE invite LOGIN PASSWORD :'invite';
    CREATE DATABASE workspace OWNER workspace;
    CREATE DATABASE moderation OWNER moderation;
    CREATE DATABASE invite OWNER invite;
    REVOKE CONNECT ON DATABASE workspace, moderation, invite FROM PUBLIC;
---
apiVersion: v1
kind: Service
metadata:
  name: postgres
spec:
  selector: {app: postgres}
  ports:
    - {port: 5432}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: postgres
spec:
  serviceName: postgres
  selector:
    matchLabels: {app: postgres}
  template:
    metadata:
      labels: {app: postgres}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        runAsGroup: 999
        fsGroup: 999
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: postgres
          image: docker.io/library/postgres:18
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          resources:
            requests: {cpu: 100m, memory: 256Mi}
          env:
            - name: POSTGRES_PASSWORD
              valueFrom: {secretKeyRef: {name: gatehouse, key: postgres-password}}
            - name: WORKSPACE_PASSWORD
              valueFrom: {secretKeyRef: {name: gatehouse, key: workspace-db-password}}
            - name: MODERATION_PASSWORD
              valueFrom: {secretKeyRef: {name: gatehouse, key: moderation-db-password}}
            - name: INVITE_PASSWORD
              valueFrom: {secretKeyRef: {name: gatehouse, key: invite-db-password}}
          readinessProbe:
            exec: {command: [pg_isready, -h, 127.0.0.1]}
          volumeMounts:
            - {name: data, mountPath: /var/lib/postgresql}
            - {name: init, mountPath: /docker-entrypoint-initdb.d}
      volumes:
        - name: init
          configMap: {name: postgres-init}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 2Gi}
