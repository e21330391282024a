# How a calculation writes the stresses around a column.
format: 1
scope: punching

notation:
  symbols:
    stress_at: vu(x1, x2)
