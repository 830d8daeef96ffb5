"""Exercises, and assignments made of them. In Jupyter, importing this brings `%%exercise`."""

from calcs.exercises.definition import Answer, Exercise, Input, Values, exercise, explain, give
from calcs.exercises.page import show_cell
from calcs.render.magic import cell_magic
from calcs.sheet.notebook import running_shell

__all__ = ["Answer", "Exercise", "Input", "Values", "exercise", "explain", "give"]

if shell := running_shell():
    shell.register_magic_function(cell_magic(show_cell), "cell", "exercise")
