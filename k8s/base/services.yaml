# Generated from the chart. CONTRIBUTING.md says how.
---
apiVersion: v1
kind: Service
metadata:
  name: gatehouse-gateway
  labels:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: gateway
spec:
  type: ClusterIP
  sessionAffinity: ClientIP
  selector:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: gateway
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: v1
kind: Service
metadata:
  name: gatehouse-invite-service
  labels:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: invite-service
spec:
  selector:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: invite-service
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: v1
kind: Service
metadata:
  name: gatehouse-moderation-service
  labels:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: moderation-service
spec:
  selector:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: moderation-service
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: v1
kind: Service
metadata:
  name: gatehouse-workspace-service
  labels:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: workspace-service
spec:
  selector:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: workspace-service
  ports:
    - {name: http, port: 8080, targetPort: http}
---
# For back ends in the cluster. Session affinity would send all of a busy chat server's requests to one gateway.
apiVersion: v1
kind: Service
metadata:
  name: gatehouse-gateway-balanced
  labels:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: gateway-balanced
spec:
  selector:
    app.kubernetes.io/name: gatehouse
    app.kubernetes.io/instance: "gatehouse"
    app.kubernetes.io/component: gateway
  ports:
    - {name: http, port: 8080, targetPort: http}
