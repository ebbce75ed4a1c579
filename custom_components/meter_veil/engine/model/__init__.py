"""The engine's basic types. They import nothing else of it."""
