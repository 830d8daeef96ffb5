"""An exercise: its definition, its cases, and the marking of an answer."""
