# How a calculation writes a segment of a beam between two braces.
format: 1
scope: beams.segments

notation:
  symbols:
    start: x1
    end: x2
  stated: [start, end]
