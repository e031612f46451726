"""Running the stages as tasks: in this process, on all cores or on a cluster."""
