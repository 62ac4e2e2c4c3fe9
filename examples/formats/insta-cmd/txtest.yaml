paths: snapshots/*.snap
