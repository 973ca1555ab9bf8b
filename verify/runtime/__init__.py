"""Worker processes, files, progress and errors. It imports nothing else of `verify`."""
