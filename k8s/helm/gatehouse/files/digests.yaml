# A release lists its images here, each with its digest. As values, an upgrade with --reuse-values would keep the old ones.
