# How a calculation writes the quantities of the building and its levels. docs/calculation-report.md explains the keys.
format: 1
scope: levels

notation:
  symbols: {elevation: hx, story_height: hsx, weight: w}
