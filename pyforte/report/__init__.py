"""Results as text, JSON, JUnit XML, Markdown and pages. Private."""
