"""As much of a Kubernetes cluster as the manifests need, made of podman, iptables and dnsmasq."""
