"""Normal forms, and solving for a variable. It may import `context`, whose workspace it asks for signs."""
