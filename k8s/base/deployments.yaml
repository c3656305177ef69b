# Generated from the chart. CONTRIBUTING.md says how.
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gatehouse-gateway
  labels:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: gateway
spec:
  replicas: 2
  strategy:
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: gatehouse
      app.kubernetes.io/instance: "gatehouse"
      app.kubernetes.io/component: gateway
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gatehouse
        app.kubernetes.io/instance: "gatehouse"
        app.kubernetes.io/component: gateway
      annotations:
        checksum/settings: 0065721ad84eeea58ffb9cd00e0ec385d08bd2928df3a1110671335ff8bf6e8e
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsGroup: 10001
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 35
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: gatehouse
              app.kubernetes.io/instance: "gatehouse"
              app.kubernetes.io/component: gateway
      containers:
        - name: gateway
          image: localhost/gatehouse/gateway:0.3.0
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          envFrom:
            - configMapRef:
                name: gatehouse-settings
          env:
            - name: JDK_JAVA_OPTIONS
              value: "-Xmx256m -Xms112m -Xmn48m -XX:+UseParallelGC -XX:TrimNativeHeapInterval=10000 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=9 -XX:C1MaxInlineSize=20"
            - name: MALLOC_ARENA_MAX
              value: "2"
            - name: GATEHOUSE_INTERNAL_SECRET
              valueFrom:
                secretKeyRef:
                  name: "gatehouse"
                  key: internal-secret
                  optional: false
            - name: GATEHOUSE_CONSOLE_CLIENT_SECRET
              valueFrom:
                secretKeyRef:
                  name: "gatehouse"
                  key: console-client-secret
                  optional: true
          resources:
            limits:
              memory: 640Mi
            requests:
              cpu: 250m
              memory: 384Mi
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 9000}
          startupProbe:
            httpGet: {path: /q/health/started, port: management}
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 150
          readinessProbe:
            httpGet: {path: /q/health/ready, port: management}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: management}
            periodSeconds: 10
            timeoutSeconds: 5
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 1Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gatehouse-invite-service
  labels:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: invite-service
spec:
  replicas: 2
  strategy:
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: gatehouse
      app.kubernetes.io/instance: "gatehouse"
      app.kubernetes.io/component: invite-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gatehouse
        app.kubernetes.io/instance: "gatehouse"
        app.kubernetes.io/component: invite-service
      annotations:
        checksum/settings: 0065721ad84eeea58ffb9cd00e0ec385d08bd2928df3a1110671335ff8bf6e8e
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsGroup: 10001
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 35
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: gatehouse
              app.kubernetes.io/instance: "gatehouse"
              app.kubernetes.io/component: invite-service
      containers:
        - name: invite-service
          image: localhost/gatehouse/invite-service:0.3.0
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          envFrom:
            - configMapRef:
                name: gatehouse-settings
          env:
            - name: JDK_JAVA_OPTIONS
              value: "-Xmx256m -Xms112m -Xmn48m -XX:+UseParallelGC -XX:TrimNativeHeapInterval=10000 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=9 -XX:C1MaxInlineSize=20"
            - name: MALLOC_ARENA_MAX
              value: "2"
            - name: GATEHOUSE_INTERNAL_SECRET
              valueFrom:
                secretKeyRef:
                  name: "gatehouse"
                  key: internal-secret
                  optional: false
            - name: GATEHOUSE_DB_URL
              valueFrom:
                configMapKeyRef:
                  name: gatehouse-settings
                  key: invite-service.db-url
            - name: GATEHOUSE_DB_USER
              valueFrom:
                configMapKeyRef:
                  name: gatehouse-settings
                  key: invite-service.db-user
            - name: GATEHOUSE_DB_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: "gatehouse"
                  key: invite-db-password
                  optional: false
            - name: GATEHOUSE_INTERNAL_OTHER_SECRET
              valueFrom:
                secretKeyRef:
                  name: "gatehouse"
                  key: other-internal-secret
                  optional: true
          resources:
            limits:
              memory: 640Mi
            requests:
              cpu: 250m
              memory: 448Mi
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 9000}
          startupProbe:
            httpGet: {path: /q/health/started, port: management}
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 2147483647
          readinessProbe:
            httpGet: {path: /q/health/ready, port: management}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: management}
            periodSeconds: 10
            timeoutSeconds: 5
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 1Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gatehouse-moderation-service
  labels:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: moderation-service
spec:
  replicas: 2
  strategy:
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: gatehouse
      app.kubernetes.io/instance: "gatehouse"
      app.kubernetes.io/component: moderation-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gatehouse
        app.kubernetes.io/instance: "gatehouse"
        app.kubernetes.io/component: moderation-service
      annotations:
        checksum/settings: 0065721ad84eeea58ffb9cd00e0ec385d08bd2928df3a1110671335ff8bf6e8e
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsGroup: 10001
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 35
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: gatehouse
              app.kubernetes.io/instance: "gatehouse"
              app.kubernetes.io/component: moderation-service
      containers:
        - name: moderation-service
          image: localhost/gatehouse/moderation-service:0.3.0
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          envFrom:
            - configMapRef:
                name: gatehouse-settings
          env:
            - name: JDK_JAVA_OPTIONS
              value: "-Xmx256m -Xms112m -Xmn48m -XX:+UseParallelGC -XX:TrimNativeHeapInterval=10000 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=9 -XX:C1MaxInlineSize=20"
            - name: MALLOC_ARENA_MAX
              value: "2"
            - name: GATEHOUSE_INTERNAL_SECRET
              valueFrom:
                secretKeyRef:
                  name: "gatehouse"
                  key: internal-secret
                  optional: false
            - name: GATEHOUSE_DB_URL
              valueFrom:
                configMapKeyRef:
                  name: gatehouse-settings
                  key: moderation-service.db-url
            - name: GATEHOUSE_DB_USER
              valueFrom:
                configMapKeyRef:
                  name: gatehouse-settings
                  key: moderation-service.db-user
            - name: GATEHOUSE_DB_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: "gatehouse"
                  key: moderation-db-password
                  optional: false
            - name: GATEHOUSE_INTERNAL_OTHER_SECRET
              valueFrom:
                secretKeyRef:
                  name: "gatehouse"
                  key: other-internal-secret
                  optional: true
            - name: GATEHOUSE_ROOM_CLIENT_KEY
              valueFrom:
                secretKeyRef:
                  name: "gatehouse"
                  key: room-client-key
                  optional: true
          resources:
            limits:
              memory: 640Mi
            requests:
              cpu: 250m
              memory: 448Mi
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 9000}
          startupProbe:
            httpGet: {path: /q/health/started, port: management}
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 2147483647
          readinessProbe:
            httpGet: {path: /q/health/ready, port: management}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: management}
            periodSeconds: 10
            timeoutSeconds: 5
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 1Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gatehouse-workspace-service
  labels:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: workspace-service
spec:
  replicas: 2
  strategy:
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: gatehouse
      app.kubernetes.io/instance: "gatehouse"
      app.kubernetes.io/component: workspace-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gatehouse
        app.kubernetes.io/instance: "gatehouse"
        app.kubernetes.io/component: workspace-service
      annotations:
        checksum/settings: 0065721ad84eeea58ffb9cd00e0ec385d08bd2928df3a1110671335ff8bf6e8e
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsGroup: 10001
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 35
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: gatehouse
              app.kubernetes.io/instance: "gatehouse"
              app.kubernetes.io/component: workspace-service
      containers:
        - name: workspace-service
          image: localhost/gatehouse/workspace-service:0.3.0
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          envFrom:
            - configMapRef:
                name: gatehouse-settings
          env:
            - name: JDK_JAVA_OPTIONS
              value: "-Xmx512m -Xms160m -Xmn96m -XX:+UseParallelGC -XX:TrimNativeHeapInterval=10000 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=9 -XX:C1MaxInlineSize=20"
            - name: MALLOC_ARENA_MAX
              value: "2"
            - name: GATEHOUSE_INTERNAL_SECRET
              valueFrom:
                secretKeyRef:
                  name: "gatehouse"
                  key: internal-secret
                  optional: false
            - name: GATEHOUSE_DB_URL
              valueFrom:
                configMapKeyRef:
                  name: gatehouse-settings
                  key: workspace-service.db-url
            - name: GATEHOUSE_DB_USER
              valueFrom:
                configMapKeyRef:
                  name: gatehouse-settings
                  key: workspace-service.db-user
            - name: GATEHOUSE_DB_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: "gatehouse"
                  key: workspace-db-password
                  optional: false
            - name: GATEHOUSE_INTERNAL_OTHER_SECRET
              valueFrom:
                secretKeyRef:
                  name: "gatehouse"
                  key: other-internal-secret
                  optional: true
          resources:
            limits:
              memory: 1280Mi
            requests:
              cpu: 500m
              memory: 512Mi
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 9000}
          startupProbe:
            httpGet: {path: /q/health/started, port: management}
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 2147483647
          readinessProbe:
            httpGet: {path: /q/health/ready, port: management}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: management}
            periodSeconds: 10
            timeoutSeconds: 5
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 1Gi}
