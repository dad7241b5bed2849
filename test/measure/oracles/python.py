"""Prints the definitions in the files named on stdin, as Python's own parser sees them: file, line and name.

A definition is a function or a class anywhere, or a name that is assigned outside functions.
"""
import ast
import sys


def assigned(target):
    if isinstance(target, ast.Name):
        yield target.lineno, target.id
    elif isinstance(target, ast.Starred):
        yield from assigned(target.value)
    elif isinstance(target, (ast.Tuple, ast.List)):
        for element in target.elts:
            yield from assigned(element)


def definitions(parent, is_local):
    for node in ast.iter_child_nodes(parent):
        if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)):
            yield node.lineno, node.name
            yield from definitions(node, not isinstance(node, ast.ClassDef))
        elif isinstance(node, (ast.Assign, ast.AnnAssign)):
            for target in [] if is_local else getattr(node, "targets", None) or [node.target]:
                yield from assigned(target)
        else:
            yield from definitions(node, is_local)


for file in sys.stdin.read().splitlines():
    with open(file, "rb") as source:
        for line, name in definitions(ast.parse(source.read()), False):
            print(file, line, name, sep="\t")
