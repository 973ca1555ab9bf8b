"""One result model, written as text, HTML, Markdown, JSON and JUnit. It may import `coq` and below."""
