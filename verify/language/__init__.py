"""Terms, statements and their printers. It may import `runtime`."""
