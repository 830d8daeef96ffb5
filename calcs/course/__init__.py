"""Exercises: one definition for the book's page and for each student's sheet."""

from calcs.exercises.definition import Answer, Exercise, Input, Values, exercise, explain, give

__all__ = ["Answer", "Exercise", "Input", "Values", "exercise", "explain", "give"]
