"""Each check takes the running cluster, and either returns a remark on what it saw or raises a Failure."""
